import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createHighlighter, createWorkbench, tiny } from "./built.mjs";

const c = { language: "c" };
const text = 'int f(void) { return g("é"); } /* x */\n'.repeat(5000);

test("repeated work takes no more memory than the first round", async () => {
  const workbench = await createWorkbench({ languages: ["c"] });
  const round = async () => {
    workbench.html(text, c);
    workbench.tokens(text, c);
    const document = workbench.createDocument(text, c);
    document.edit(9, 9, "/*");
    document.html({ firstLine: 4000, lastLine: 4050 });
    document.dispose();
    workbench.html("if", { language: await workbench.addGrammar(tiny()) });
    await assert.rejects(workbench.addGrammar("{"));
    assert.throws(() => workbench.html(text, { language: "nothing" }));
  };
  for (let count = 0; count < 3; count++) await round();
  const before = workbench.memory();
  for (let count = 0; count < 20; count++) await round();
  assert.ok(workbench.memory().used < before.used + 2000, `${before.used} grew to ${workbench.memory().used}`);
  assert.equal(workbench.memory().reserved, before.reserved);
});

test("a document that is only forgotten is freed too", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const highlighter = await createHighlighter({ languages: ["c"] });
  highlighter.html(text, c);
  const before = highlighter.memory().used;
  const isFreed = () => highlighter.memory().used < before + text.length / 2;
  (() => void highlighter.createDocument(text, c))();
  assert.equal(isFreed(), false);
  for (let turns = 0; turns < 1000 && !isFreed(); turns++) {
    collect();
    await nextTurn();
  }
  assert.equal(isFreed(), true);
});

test("disposing of a highlighter ends its documents", async () => {
  const highlighter = await createHighlighter({ languages: ["c"] });
  const document = highlighter.createDocument("x", c);
  highlighter.dispose();
  assert.throws(() => highlighter.html("x", c), /disposed/);
  assert.throws(() => document.tokens(), /disposed/);
  document.dispose();
});
