// Answers for the tokenizer of postcss-scss, as language.program describes. Argument: its folder.
const answer = require('./answer.cjs');

const tokenize = require(`${process.argv[2]}/lib/scss-tokenize`);

// It does not look into interpolations or plain brackets, and has no numbers.
function kindOf(type, text) {
  if (type === 'comment') return 'comment';
  if (type === 'brackets' || text.includes('#{')) return 'unknown';
  if (type === 'string') return 'string';
  return /\d/.test(text) ? 'unknown' : null;
}

function read(css) {
  const tokenizer = tokenize({ css, error: (message) => new Error(message) });
  const spans = [];
  let tokens = 0;
  for (let at = 0; !tokenizer.endOfFile();) {
    const [type, text] = tokenizer.nextToken();
    const kind = kindOf(type, text);
    if (type !== 'space') tokens += 1;
    if (kind) spans.push([at, at + text.length, kind]);
    at += text.length;
  }
  return { tokens, spans };
}

answer(read);
