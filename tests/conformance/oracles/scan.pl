# PPI's view of each file named on standard input, in the form that language.py describes.
use strict;
use warnings;
use JSON::PP;
use PPI;

my $SECTIONED = qr/^PPI::Token::(Regexp|QuoteLike::Regexp)/;

# PPI leaves a literal whole, so one that interpolates is unknown. Our pieces must still lie inside it.
sub literal {
    my ($start, $text, $kind, $interpolates) = @_;
    $kind = 'unknown' if $interpolates && $text =~ s/\\././gsr =~ /[\$\@][\w{\$!\@&]/;
    return [$start, $start + length $text, $kind];
}

sub pattern {
    my ($token, $start) = @_;
    my ($first, $second) = @{ $token->{sections} };
    my $text = $token->content;
    my $kind = $token->isa('PPI::Token::Regexp::Transliterate') ? 'string' : 'regexp';
    my $middle = $first->{position} + $first->{size} + 1;
    return literal($start, $text, $kind, 1) unless $second;
    my $opener = $token->{braced} ? $second->{position} - 1 : $middle;
    my $flags = $second->{position} + $second->{size} + 1;
    my ($whole) = literal($start, $text, $kind, 1);
    return $whole if $whole->[2] eq 'unknown';
    return [$start, $start + $middle, $kind], [$start + $opener, $start + $flags, 'string'],
        [$start + $flags, $start + length $text, 'regexp'];
}

sub spans {
    my ($token, $start) = @_;
    my $text = $token->content;
    my $class = ref $token;
    if ($class =~ /::(Comment|Pod)$/) {
        # Pod that nothing cuts runs to the very end.
        my $end = $class =~ /Pod/ && $text !~ /^=cut\b/m ? '' : "\n?";
        $text =~ /^(\s*).*?($end)\z/s;
        return [$start + length $1, $start + length($text) - length $2, 'comment'];
    }
    # PPI takes a minus into the number, where Perl has an operator.
    return [$start + ($text =~ /^-/ ? 1 : 0), $start + length $text, 'number'] if $class =~ /::Number/;
    return pattern($token, $start) if $class =~ $SECTIONED;
    return [$start, $start + length $text, 'unknown'] if $class =~ /::Readline$/;
    return literal($start, $text, 'string', scalar $class !~ /Single|Literal|Words/) if $class =~ /Quote|HereDoc/;
    return;
}

sub reading {
    my ($source) = @_;
    # PPI turns other line ends into line feeds, which would shift every offset.
    return undef if $source =~ /\r/;
    my $tokens = eval { PPI::Tokenizer->new(\"$source")->all_tokens } or return undef;
    my ($at, $count, @spans, @heredocs) = (0, 0);
    for my $token (@$tokens) {
        my $text = $token->content;
        if ($token->isa('PPI::Token::Separator')) {
            push @spans, [$at, length $source, 'unknown'];
            last;
        }
        $count++ unless $token->isa('PPI::Token::Whitespace');
        push @spans, spans($token, $at);
        push @heredocs, $token if $token->isa('PPI::Token::HereDoc');
        $at += length $text;
        next unless @heredocs && $text =~ /\n/;
        my $start = $at;
        for my $heredoc (splice @heredocs) {
            for (0 .. $heredoc->heredoc) { $at = 1 + index "$source\n", "\n", $at }
        }
        push @spans, literal($start, substr($source, $start, $at - $start - 1), 'string', 1);
    }
    return { tokens => $count, spans => [map { [0 + $_->[0], 0 + $_->[1], $_->[2]] } @spans] };
}

while (my $path = <STDIN>) {
    chomp $path;
    open my $file, '<:raw', $path or die "$path: $!";
    print JSON::PP->new->allow_nonref->encode(reading(do { local $/; <$file> })), "\n";
}
