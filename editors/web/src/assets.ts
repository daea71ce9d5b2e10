// The package's own files: from the disk in Node, and from the network elsewhere.
import { urls } from "./languages/urls.js";

export interface Assets {
  instantiate(module: ModuleFile, imports: WebAssembly.Imports): Promise<WebAssembly.Instance>;
  /** A file of `languages/`, unpacked. It need not wait if it `isLocal`. */
  read(name: string): Uint8Array | Promise<Uint8Array>;
  readonly isLocal: boolean;
}

export interface ModuleFile {
  name: string;
  url(): URL;
  /** The file of `languages/` that tells it of the bundled grammars. */
  outlines: string;
}

export const grammarFile = (name: string) => `${name}.rlg.gz`;
export const isBundled = (name: string) => urls.has(grammarFile(name));

async function download(url: URL): Promise<Response> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new Error(`cannot load ${url.href}: ${String(cause)}`, { cause });
  });
  if (!response.ok) throw new Error(`cannot load ${url.href}: status ${String(response.status)}`);
  return response;
}

/** Some servers say that a `.gz` file is only encoded, and the browser has then unpacked it. */
async function unpack(url: URL): Promise<Uint8Array> {
  const bytes = new Uint8Array(await (await download(url)).arrayBuffer());
  if (bytes[0] === 0x3c) throw new Error(`cannot load ${url.href}: the server gave a page in its place`);
  if (bytes[0] !== 0x1f) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** The name is no literal, so that bundlers for browsers do not look for the module. */
async function builtIn<Module>(name: string): Promise<Module> {
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as Module;
}

export async function openAssets(module: ModuleFile, base?: string | URL): Promise<Assets> {
  const page = (globalThis as { location?: Location }).location?.href;
  const folder = base === undefined ? undefined : new URL(String(base).replace(/\/?$/, "/"), page);
  const moduleUrl = (file: ModuleFile) => (folder ? new URL(file.name, folder) : file.url());
  const languageUrl = (name: string) => {
    const url = folder ? new URL(`languages/${name}`, folder) : urls.get(name)?.();
    if (!url) throw new Error(`the package has no file languages/${name}`);
    return url;
  };

  if (moduleUrl(module).protocol === "file:" && "process" in globalThis) {
    const { readFileSync } = await builtIn<typeof import("node:fs")>("node:fs");
    const { gunzipSync } = await builtIn<typeof import("node:zlib")>("node:zlib");
    return {
      isLocal: true,
      instantiate: async (file, imports) =>
        (await WebAssembly.instantiate(readFileSync(moduleUrl(file)), imports)).instance,
      read: (name) => gunzipSync(readFileSync(languageUrl(name)), { chunkSize: 1 << 20 }),
    };
  }
  return {
    isLocal: false,
    async instantiate(file, imports) {
      const response = await download(moduleUrl(file));
      const made =
        response.headers.get("content-type") === "application/wasm"
          ? WebAssembly.instantiateStreaming(response, imports)
          : WebAssembly.instantiate(await response.arrayBuffer(), imports);
      return (await made).instance;
    },
    read: (name) => unpack(languageUrl(name)),
  };
}
