<?php
// Reads PHP with token_get_all, which is told to parse so that it rejects what is not PHP.

function kindOf(int|string $id, string $text): ?string
{
    return match ($id) {
        T_COMMENT, T_DOC_COMMENT => 'comment',
        T_LNUMBER, T_DNUMBER, T_NUM_STRING => 'number',
        T_CONSTANT_ENCAPSED_STRING, T_ENCAPSED_AND_WHITESPACE, T_START_HEREDOC, T_END_HEREDOC => 'string',
        T_INLINE_HTML => 'unknown',
        default => in_array($text, ['"', 'b"', 'B"', '`'], true) ? 'string' : null,
    };
}

function read(string $source): ?array
{
    try {
        $tokens = @token_get_all($source, TOKEN_PARSE);
    } catch (CompileError) {
        return null;
    }
    $reading = ['tokens' => 0, 'spans' => []];
    $at = 0;
    foreach ($tokens as $token) {
        [$id, $text] = is_array($token) ? $token : [$token, $token];
        $start = $at;
        $at += strlen($text);
        $reading['tokens'] += $id === T_WHITESPACE ? 0 : 1;
        if ($id === T_CLOSE_TAG) {
            // PHP drops the line end after a closing tag. To us it is part of the HTML.
            $reading['spans'][] = [$start + 2, $at, 'unknown'];
        } elseif ($kind = kindOf($id, $text)) {
            $reading['spans'][] = [$start, $at, $kind];
        }
    }
    return $reading;
}

while (($path = fgets(STDIN)) !== false) {
    echo json_encode(read(file_get_contents(rtrim($path, "\n")))), "\n";
}
