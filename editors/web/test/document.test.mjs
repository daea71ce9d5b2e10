// Documents, against the same calls on whole strings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createHighlighter, tiny } from "./built.mjs";

const highlighter = await createHighlighter({ languages: ["c", "python"] });
const c = { language: "c" };

function randomFrom(seed) {
  return (below) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) % 65521) % below;
}

test("random edits leave the tokens and HTML of the text", () => {
  const pieces = ["int x = 1;", "/*", "*/", '"', "é", "😀", "\n", "\r\n", "\r", " ", "(", ")", "// <b>"];
  const random = randomFrom(7);
  const piece = () => pieces[random(pieces.length)];
  let characters = [...Array.from({ length: 9000 }, piece).join("")];
  const document = highlighter.createDocument(characters.join(""), c);
  const unitsBefore = (index) => characters.slice(0, index).join("").length;
  for (let step = 0; step < 60; step++) {
    const from = random(characters.length);
    const [to, added] = [Math.min(characters.length, from + random(20)), piece()];
    document.edit(unitsBefore(from), unitsBefore(to), added);
    characters.splice(from, to - from, ...added);

    const text = characters.join("");
    assert.equal(document.text(), text);
    const start = random(text.length - 300);
    const end = start + 1 + random(299);
    const expected = highlighter.tokens(text, c).filter((token) => token.end > start && token.start < end);
    const cut = (token) => ({ ...token, text: text.slice(Math.max(start, token.start), Math.min(end, token.end)) });
    assert.deepEqual(document.tokens(start, end), expected.map(cut));
    const firstLine = 1 + random(document.lineCount - 1);
    const lines = { firstLine, lastLine: firstLine + 20, lineNumbers: true };
    assert.equal(document.html(lines), highlighter.html(text, { ...c, ...lines }));
  }
});

test("a stream may be cut anywhere, even inside a character", () => {
  const text = '\ufeffs = "😀😁"  # é\r\nt = """😀\n"""\n';
  const document = highlighter.createDocument(text.slice(0, 7), { language: "python" });
  for (const unit of text.slice(7).split("")) document.append(unit);
  assert.equal(document.text(), text);
  assert.deepEqual(document.tokens(), highlighter.tokens(text, { language: "python" }));
  assert.equal(document.html(), highlighter.html(text, { language: "python" }));
  // An edit that was found by comparing two strings.
  document.edit(7, 8, "😂"[1]);
  assert.equal(document.text(), text.replace("😀", "😂"));
});

test("places, brackets and rules", () => {
  const document = highlighter.createDocument('f("😀)",\r\n  x) @', c);
  assert.deepEqual(document.positionAt(12), { line: 2, column: 3 });
  assert.equal(document.offsetAt({ line: 2, column: 3 }), 12);
  assert.equal(document.offsetAt({ line: 9, column: 1 }), document.length);
  assert.deepEqual(document.matchingBracket(1), { open: { start: 1, end: 2 }, close: { start: 13, end: 14 } });
  assert.equal(document.matchingBracket(5), null);
  const { start, end, token, grammar, rule } = document.tokenAt(12);
  assert.deepEqual([start, end, token, grammar, rule.length > 0], [12, 13, "variable", "c", true]);
  assert.equal(document.tokenAt(10), null);
  assert.equal(document.tokenAt(document.length), null);
  assert.notEqual(document.tokenAt(15).message, "");
});

test("appending changes only the end of a long text, and an opener changes the rest", () => {
  const document = highlighter.createDocument("int é = 1;\n".repeat(50_000), c);
  assert.equal(document.prepare(), true);
  assert.deepEqual(document.changes(), []);
  document.append("int last;");
  const [change, ...more] = document.changes();
  assert.deepEqual([change.end, more], [document.length, []]);
  assert.ok(change.start > document.length - 30_000);
  document.edit(0, 0, "/*");
  assert.deepEqual(document.changes(), [{ start: 0, end: document.length }]);
  assert.match(document.tokenAt(document.length - 1).token, /^comment/);
});

test("it follows its grammar", async () => {
  await highlighter.addGrammar(tiny());
  const document = highlighter.createDocument("if", { language: "text" });
  assert.deepEqual(document.tokens(), []);
  document.language = "tiny";
  assert.equal(document.tokenAt(0).token, "keyword");
  await highlighter.addGrammar(tiny("string"));
  assert.equal(document.tokenAt(0).token, "string");
  highlighter.removeGrammar("tiny");
  assert.equal(document.tokenAt(0).token, "string");
  assert.throws(() => (document.language = "tiny"), /unknown language/);
});

test("an edit outside the text changes nothing", () => {
  const document = highlighter.createDocument("abc", c);
  for (const [start, end] of [
    [-1, 0],
    [2, 1],
    [0, 4],
    [0.5, 1],
    [NaN, 1],
  ]) {
    assert.throws(() => document.edit(start, end, "x"), RangeError);
  }
  assert.throws(() => document.append(7), TypeError);
  assert.equal(document.text(), "abc");
  document.dispose();
  document.dispose();
  assert.throws(() => document.tokens(), /disposed/);
});
