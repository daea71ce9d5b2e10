// Answers for the lexer of GraphQL.js, as language.program describes. Argument: its folder.
const answer = require('./answer.cjs');

const { Lexer, Source } = require(process.argv[2]);

const kinds = { Comment: 'comment', String: 'string', BlockString: 'string', Int: 'number', Float: 'number' };

function read(text) {
  const lexer = new Lexer(new Source(text));
  const first = lexer.token;
  try {
    while (lexer.advance().kind !== '<EOF>');
  } catch {
    return null;
  }
  const spans = [];
  let tokens = 0;
  for (let token = first.next; token.kind !== '<EOF>'; token = token.next) {
    tokens += 1;
    if (token.kind in kinds) spans.push([token.start, token.end, kinds[token.kind]]);
  }
  return { tokens, spans };
}

answer(read);
