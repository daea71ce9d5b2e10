// Builds a .vsix with the server inside: npm run package -- [BINARY [OUTPUT [TARGET]]]
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { extname, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";

const here = import.meta.dirname;
const [
  binary = resolve(here, "../../build/release/bin/ropelight"),
  output = "ropelight.vsix",
  target = `${process.platform}-${process.arch}`,
] = process.argv.slice(2);

const dist = resolve(here, "dist");
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
try {
  copyFileSync(binary, resolve(dist, extname(binary) === ".exe" ? "ropelight.exe" : "ropelight"));
} catch (error) {
  console.error(`${error.message}\nBuild the server first: scripts/run --version`);
  process.exit(2);
}
copyFileSync(resolve(here, "../../grammars/schema/grammar.schema.json"), resolve(dist, "grammar.schema.json"));
buildSync({
  entryPoints: [resolve(here, "src/extension.ts")],
  outfile: resolve(dist, "extension.js"),
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node18",
});
await createVSIX({
  cwd: here,
  packagePath: resolve(output),
  target,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
