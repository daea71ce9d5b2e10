// Compares the package's tokens with the native library's, through token_digests.cpp.
import { readFileSync } from "node:fs";
import { createHighlighter, native } from "./built.mjs";

function digestOf(tokens) {
  let digest = 0;
  const add = (number) => (digest = Math.imul(digest ^ number, 16777619));
  for (const { start, end, token } of tokens) {
    add(start);
    add(end);
    for (let at = 0; at < token.length; at++) add(token.charCodeAt(at));
  }
  return String(digest >>> 0);
}

/** `corpus` has the paths of each language's files. Gives their counts, and those whose tokens differ. */
export async function compareTokens(corpus) {
  const highlighter = await createHighlighter({ languages: Object.keys(corpus) });
  const result = { files: 0, characters: 0, tokens: 0, differing: [] };
  for (const [language, paths] of Object.entries(corpus)) {
    const texts = paths.map((path) => readFileSync(path, "utf8"));
    const input = Buffer.concat(texts.map((text) => Buffer.from(`${language} ${Buffer.byteLength(text)}\n${text}`)));
    const expected = native("ropelight-token-digests", [], input).split("\n");
    texts.forEach((text, index) => {
      const tokens = highlighter.tokens(text, { language });
      if (digestOf(tokens) !== expected[index]) result.differing.push(paths[index]);
      result.files += 1;
      result.characters += text.length;
      result.tokens += tokens.length;
    });
  }
  return result;
}
