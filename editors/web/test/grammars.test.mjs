// Grammars of one's own, and the tools for them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createHighlighter, createWorkbench, GrammarError, tiny } from "./built.mjs";

const namesIn = (highlighter, text, language) => highlighter.tokens(text, { language }).map(({ token }) => token);

for (const create of [createHighlighter, createWorkbench]) {
  test(`${create.name}: grammars extend those that are bundled and those that were added`, async () => {
    const heir = { name: "heir", extends: ["tiny"], modes: {} };
    const loose = JSON.stringify({ name: "loose", extends: ["json"], modes: {} });
    const highlighter = await create({ grammars: [tiny(), heir, Buffer.from("\ufeff" + loose, "utf16le")] });
    assert.deepEqual(namesIn(highlighter, "if x", "heir"), ["keyword"]);
    assert.deepEqual(namesIn(highlighter, "1", "loose"), ["number"]);
    assert.ok(highlighter.languages().some(({ name }) => name === "loose"));
  });

  test(`${create.name}: a wrong grammar gives its places, and leaves the last one`, async () => {
    const highlighter = await create({ grammars: [tiny()] });
    const wrong = '{"name": "tiny", "modes": {"main": {"rules": [\n{"words": ["😀"], "push": "nowhere"}]}}}';
    await assert.rejects(highlighter.addGrammar(wrong), (error) => {
      const [{ line, column, length, message }] = error.issues;
      assert.equal(wrong.split("\n")[line - 1].substr(column - 1, length), '"nowhere"');
      assert.match(message, /nowhere/);
      return error instanceof GrammarError;
    });
    await assert.rejects(highlighter.addGrammar(Uint8Array.of(0x89, 1, 2)), GrammarError);
    assert.deepEqual(namesIn(highlighter, "if", "tiny"), ["keyword"]);
  });
}

test("the core takes the compiled grammars of the first release", async () => {
  const highlighter = await createHighlighter();
  const saved = new URL("../../../tests/engine/saved/", import.meta.url);
  const language = await highlighter.addGrammar(readFileSync(new URL("version-1.rlg", saved)));
  assert.ok(highlighter.tokens("x 1", { language }).length > 0);
});

test("check gives errors, or else warnings", async () => {
  const workbench = await createWorkbench();
  const severities = async (grammar) => (await workbench.check(grammar)).map(({ severity }) => severity);
  assert.deepEqual(await severities(JSON.stringify(tiny())), []);
  assert.deepEqual(await severities(JSON.stringify(tiny("keywrod"))), ["warning"]);
  assert.deepEqual(await severities("{"), ["error"]);
});

test("sources and detection", async () => {
  const workbench = await createWorkbench();
  assert.equal(
    await workbench.source("json"),
    readFileSync(new URL("../../../grammars/json.json", import.meta.url), "utf8"),
  );
  await assert.rejects(workbench.source("nothing"), /no bundled grammar/);
  assert.equal(await workbench.detect("a.ts", '<?xml version="1.0"?>\n<TS>\n'), "xml");
  assert.equal(await workbench.detect("run", "#!/bin/sh\n"), "shell");
  assert.equal(await workbench.detect("a.unheard-of"), null);
  assert.deepEqual(namesIn(workbench, "# x", "shell"), ["comment"]);
});

test("a TextMate grammar is imported", async () => {
  const workbench = await createWorkbench();
  const textMate = { scopeName: "source.knot", patterns: [{ match: "(?<=a)b+?", name: "keyword.control.knot" }] };
  const { grammar, warnings } = await workbench.importTextMate(JSON.stringify(textMate), "knot.tmLanguage.json");
  assert.deepEqual(warnings, []);
  // What the larger module compiles, the core must be able to run.
  const tokens = (await createHighlighter({ grammars: [grammar] })).tokens("b ab", { language: "knot" });
  assert.deepEqual(
    tokens.filter(({ token }) => token.startsWith("keyword")).map(({ start }) => start),
    [3],
  );
  await assert.rejects(workbench.importTextMate("[]"), GrammarError);
});
