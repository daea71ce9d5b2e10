// Reads JavaScript with acorn's parser, since only a parser knows for sure what a slash or a < means.
// Arguments: the folders of acorn and acorn-jsx.
const answer = require('./answer.cjs');

const [acorn, jsx] = process.argv.slice(2).map((folder) => require(folder));
const parser = acorn.Parser.extend(jsx());
const types = acorn.tokTypes;
const kinds = new Map([
  [types.string, 'string'],
  [types.backQuote, 'string'],
  [types.template, 'string'],
  [types.invalidTemplate, 'string'],
  [types.num, 'number'],
  [types.regexp, 'regexp'],
]);

function readAs(sourceType, text) {
  const reading = { tokens: 0, spans: [] };
  const add = (start, end, kind) => {
    if (start < end) reading.tokens += 1;
    if (kind) reading.spans.push([start, end, kind]);
  };
  try {
    parser.parse(text, {
      ecmaVersion: 'latest',
      sourceType,
      allowReturnOutsideFunction: true,
      onToken: (token) => add(token.start, token.end, kinds.get(token.type)),
      onComment: (_isBlock, _text, start, end) => add(start, end, 'comment'),
    });
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
  return reading;
}

answer((text) => readAs('module', text) ?? readAs('script', text));
