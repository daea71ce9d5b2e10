// Builds the page, for scripts/playground: node build.mjs FOLDER
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

const here = import.meta.dirname;
const root = resolve(here, "../../..");
const engine = resolve(here, "node_modules/ropelight");
const output = resolve(process.argv[2]);

function startOf(name, grammar, text, bundled) {
  const read = (file) => readFileSync(resolve(root, file), "utf8").replace(/\r\n?/g, "\n");
  return { name, grammar: read(grammar), text: read(text), bundled };
}

function bundledStartOf(name) {
  const showcase = readdirSync(resolve(root, "grammars/tests", name)).find((file) => file.startsWith("showcase"));
  return startOf(name, `grammars/${name}.json`, `grammars/tests/${name}/${showcase}`, true);
}

const starts = [
  startOf("knot", "docs/tutorial/4-raw.json", "docs/tutorial/hello.knot", false),
  ...readdirSync(resolve(root, "grammars/tests")).sort().map(bundledStartOf),
];
mkdirSync(resolve(output, "starts"), { recursive: true });
for (const start of starts) writeFileSync(resolve(output, `starts/${start.name}.json`), JSON.stringify(start));

for (const file of ["index.html", "style.css"]) cpSync(resolve(here, file), resolve(output, file));
for (const part of ["authoring.wasm", "languages"]) {
  cpSync(resolve(engine, part), resolve(output, part), { recursive: true });
}

buildSync({
  entryPoints: [resolve(here, "src/main.ts"), resolve(here, "src/worker.ts")],
  outdir: output,
  bundle: true,
  minify: true,
  format: "esm",
  define: { START_NAMES: JSON.stringify(starts.map((start) => start.name)) },
});
