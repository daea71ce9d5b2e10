import type { ModuleFile } from "./assets.js";

/** It lexes with compiled grammars. */
export const core: ModuleFile = {
  name: "core.wasm",
  url: () => new URL("./core.wasm", import.meta.url),
  outlines: "names.gz",
};

/** It does all that the core does, and compiles, checks and imports grammars. */
export const authoring: ModuleFile = {
  name: "authoring.wasm",
  url: () => new URL("./authoring.wasm", import.meta.url),
  outlines: "outlines.gz",
};
