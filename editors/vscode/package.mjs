// Builds a .vsix with the server inside: npm run package -- [BINARY [OUTPUT [TARGET]]]
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";

const here = import.meta.dirname;
const [
  binary = resolve(here, "../../build/release/bin/ropelight"),
  output = "ropelight.vsix",
  target = `${process.platform}-${process.arch}`,
] = process.argv.slice(2);

/** package.json, with the token types and scopes of the table of names. */
async function manifest() {
  const built = buildSync({ entryPoints: [resolve(here, "src/legend.ts")], bundle: true, format: "esm", write: false });
  const legend = await import(`data:text/javascript,${encodeURIComponent(built.outputFiles[0].text)}`);
  const whole = JSON.parse(readFileSync(resolve(here, "package.json"), "utf8"));
  whole.contributes.semanticTokenTypes = legend.semanticTokenTypes;
  whole.contributes.semanticTokenScopes.push({ scopes: legend.semanticTokenScopes });
  return JSON.stringify(whole, null, 2);
}

const stage = mkdtempSync(resolve(tmpdir(), "ropelight-vsix-"));
process.on("exit", () => rmSync(stage, { recursive: true, force: true }));
const dist = resolve(stage, "dist");
mkdirSync(dist);
try {
  copyFileSync(binary, resolve(dist, extname(binary) === ".exe" ? "ropelight.exe" : "ropelight"));
} catch (error) {
  console.error(`${error.message}\nBuild the server first: scripts/run --version`);
  process.exit(2);
}
copyFileSync(resolve(here, "../../grammars/schema/grammar.schema.json"), resolve(dist, "grammar.schema.json"));
copyFileSync(resolve(here, "README.md"), resolve(stage, "README.md"));
writeFileSync(resolve(stage, "package.json"), await manifest());
buildSync({
  entryPoints: [resolve(here, "src/extension.ts")],
  outfile: resolve(dist, "extension.js"),
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node18",
});
await createVSIX({
  cwd: stage,
  packagePath: resolve(output),
  target,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
