// Reads TypeScript with its compiler. The parser finds the literals and the text of elements, which the
// scanner cannot do alone, and the scanner reads what lies between them.
// Argument: the folder of the typescript package.
const answer = require('./answer.cjs');

const ts = require(process.argv[2]);
const Kind = ts.SyntaxKind;

// Each literal's kind, and how much of its start and end is the `}` and `${` of a hole.
const literals = new Map([
  [Kind.StringLiteral, ['string', 0, 0]],
  [Kind.NoSubstitutionTemplateLiteral, ['string', 0, 0]],
  [Kind.TemplateHead, ['string', 0, 2]],
  [Kind.TemplateMiddle, ['string', 1, 2]],
  [Kind.TemplateTail, ['string', 1, 0]],
  [Kind.NumericLiteral, ['number', 0, 0]],
  [Kind.BigIntLiteral, ['number', 0, 0]],
  [Kind.RegularExpressionLiteral, ['regexp', 0, 0]],
]);
const comments = [Kind.SingleLineCommentTrivia, Kind.MultiLineCommentTrivia, Kind.ShebangTrivia];
const blanks = [Kind.WhitespaceTrivia, Kind.NewLineTrivia];

function read(text, path) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  if (file.parseDiagnostics.length > 0) return null;

  const reading = { tokens: 0, spans: [] };
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);
  let done = 0;
  const scanTo = (end) => {
    scanner.setText(text, done, end - done);
    for (let kind = scanner.scan(); kind !== Kind.EndOfFileToken; kind = scanner.scan()) {
      if (!blanks.includes(kind)) reading.tokens += 1;
      if (comments.includes(kind)) reading.spans.push([scanner.getTokenStart(), scanner.getTokenEnd(), 'comment']);
    }
  };
  const visit = (node) => {
    if (literals.has(node.kind)) {
      const [kind, head, tail] = literals.get(node.kind);
      const start = node.getStart(file);
      scanTo(start);
      reading.tokens += 1;
      reading.spans.push([start + head, node.end - tail, kind]);
      done = node.end;
    } else if (node.kind === Kind.JsxText) {
      scanTo(node.pos);
      done = node.end;
    } else {
      ts.forEachChild(node, visit);
    }
  };
  visit(file);
  scanTo(text.length);
  return reading;
}

answer(read);
