// Builds a .vsix with the server inside.
//
//   npm run package -- [BINARY [OUTPUT [TARGET]]]      for one platform
//   npm run package -- --universal OUTPUT SERVER...    for all; a SERVER is a binary named as scripts/package
//                                                      names them, or the folder of the npm package
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, extname, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";

const here = import.meta.dirname;
const [
  binary = resolve(here, "../../build/release/bin/ropelight"),
  output = "ropelight.vsix",
  target = `${process.platform}-${process.arch}`,
] = process.argv.slice(2);
const isUniversal = binary === "--universal";

function copyServers(folder) {
  if (!isUniversal)
    return copyFileSync(binary, resolve(folder, extname(binary) === ".exe" ? "ropelight.exe" : "ropelight"));
  const isOfCommand = (file) => !/(\.d\.ts|core\.wasm|authoring\.wasm)$/.test(file);
  for (const server of process.argv.slice(4)) {
    if (statSync(server).isDirectory())
      cpSync(server, resolve(folder, "web"), { recursive: true, filter: isOfCommand });
    else copyFileSync(server, resolve(folder, basename(server)));
  }
}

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
  copyServers(dist);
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
  target: isUniversal ? undefined : target,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
