// Answers for the lexer of @solidity-parser/parser, as language.program describes. Argument: its folder.
const answer = require('./answer.cjs');

const { tokenize } = require(process.argv[2]);

// The package calls most tokens keywords, so the kind is taken from how a token starts.
const kinds = [
  [/^\/[/*]/, 'comment'],
  [/^(hex|unicode)?["']/, 'string'],
  [/^\.?\d/, 'number'],
];

function read(text) {
  const tokens = tokenize(text, { range: true });
  const spans = [];
  let isPragma = false;
  for (const { value, range } of tokens) {
    if (value === 'pragma' || value === ';') isPragma = value === 'pragma';
    const kind = kinds.find(([start]) => start.test(value))?.[1];
    // The lexer takes a version of two parts for a number.
    if (kind) spans.push([...range, isPragma && kind === 'number' ? 'unknown' : kind]);
  }
  return { tokens: tokens.length, spans };
}

answer(read);
