// Exact syntax highlighting, from Ropelight's engine in WebAssembly.
import { openAssets } from "./assets.js";
import { checkedOptions } from "./checks.js";
import { Engine } from "./engine.js";
import { Highlighter } from "./highlighter.js";
import { core } from "./modules.js";
import type { HighlighterOptions } from "./types.js";

export type { Document } from "./document.js";
export type { Highlighter };
export * from "./types.js";

export async function createHighlighter(options: HighlighterOptions = {}): Promise<Highlighter> {
  const { languages, grammars } = checkedOptions(options);
  const engine = await Engine.start(await openAssets(core, options.base), core, languages);
  return new Highlighter(engine).begin(languages, grammars);
}
