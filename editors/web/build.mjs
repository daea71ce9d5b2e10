// Lays out the package: node build.mjs MODULES UNBUNDLED OUTPUT. scripts/build-web makes the first two.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const here = dirname(fileURLToPath(import.meta.url));
const [modules, unbundled, output] = process.argv.slice(2);

rmSync(output, { recursive: true, force: true });
mkdirSync(resolve(output, "languages"), { recursive: true });
execFileSync(process.execPath, [resolve(here, "node_modules/typescript/bin/tsc"), "-p", here, "--outDir", output], {
  stdio: "inherit",
});

for (const name of readdirSync(modules).filter((each) => each.endsWith(".wasm"))) {
  writeFileSync(resolve(output, name), readFileSync(resolve(modules, name)));
}

// Servers compress no file whose type they do not know, so the grammars come compressed.
let urls = "";
for (const name of readdirSync(unbundled).filter((each) => each !== "plain.inc")) {
  writeFileSync(resolve(output, `languages/${name}.gz`), gzipSync(readFileSync(resolve(unbundled, name))));
  urls += `  ["${name}.gz", () => new URL("./${name}.gz", import.meta.url)],\n`;
}
writeFileSync(resolve(output, "languages/urls.js"), `export const urls = new Map([\n${urls}]);\n`);

const manifest = JSON.parse(readFileSync(resolve(here, "package.json"), "utf8"));
for (const key of ["private", "scripts", "devDependencies"]) Reflect.deleteProperty(manifest, key);
writeFileSync(resolve(output, "package.json"), JSON.stringify(manifest, null, 2) + "\n");
copyFileSync(resolve(here, "README.md"), resolve(output, "README.md"));
chmodSync(resolve(output, manifest.bin.ropelight), 0o755);

const { createHighlighter } = await import(pathToFileURL(resolve(output, "index.js")).href);
writeFileSync(resolve(output, "style.css"), (await createHighlighter()).css());
