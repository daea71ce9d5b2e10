// The package and the native programs that the tests compare. scripts/test-web says where they are.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const folder = resolve(process.env.ROPELIGHT_WEB);
export const { createHighlighter, GrammarError } = await import(pathToFileURL(resolve(folder, "index.js")).href);
export const { createWorkbench } = await import(pathToFileURL(resolve(folder, "authoring.js")).href);

/** Runs a program of the native build, and gives its output. */
export function native(program, words, input) {
  return execFileSync(resolve(process.env.ROPELIGHT_NATIVE, program), words, { input, maxBuffer: 1 << 30 }).toString();
}

/** The text of a listing, as a browser would show it. */
export function textOf(html) {
  const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'", "&amp;": "&" };
  return html.replace(/<\/pre>\n$|<[^>]*>/g, "").replace(/&[^;]*;/g, (entity) => entities[entity]);
}

export const tiny = (token = "keyword") => ({
  name: "tiny",
  modes: { main: { default: "", rules: [{ words: ["if"], token }] } },
});
