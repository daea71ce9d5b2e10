#!/usr/bin/env node
// The `ropelight` command, for any system that has Node.
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { gunzipSync } from "node:zlib";
import { type BundleExports, Heap } from "../heap.js";
import { fileImports } from "./files.js";
import { Server, type ServerExports } from "./server.js";
import { wasiImports } from "./wasi.js";

interface Exports extends BundleExports, ServerExports {
  _initialize(): void;
  runCommand(words: number, size: number): number;
}

const own = (name: string) => readFileSync(new URL(`../${name}`, import.meta.url));
const unpacked = (name: string) => gunzipSync(own(`languages/${name}.gz`), { chunkSize: 1 << 20 });

// Before Node 22, V8 compiles every function at the start, and one command needs few of them.
if (Number.parseInt(process.versions.node) < 22) setFlagsFromString("--wasm-lazy-compilation");

const heap = new Heap(() => exports);
const server = new Server(heap, () => exports);
const wantGrammar = (name: number, size: number) => {
  const language = heap.text(name, size);
  heap.supplyGrammar(language, unpacked(`${language}.rlg`));
};
const exports: Exports = new WebAssembly.Instance(new WebAssembly.Module(own("command.wasm")), {
  host: { ...fileImports(heap), ...server.imports, wantGrammar },
  env: { emscripten_notify_memory_growth: () => 0 },
  wasi_snapshot_preview1: wasiImports(heap),
}).exports as unknown as Exports;

exports._initialize();
heap.supplyOutlines(unpacked("outlines"));
const status = exports.runCommand(...heap.copy(["ropelight", ...process.argv.slice(2), ""].join("\0")));
if (!server.isServing) process.exit(status);
