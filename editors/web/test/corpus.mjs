// Compares tokens on the files that tests/conformance/corpus.py lists, which it reads from standard input.
import { json } from "node:stream/consumers";
import { compareTokens } from "./digests.mjs";

const { differing, ...counts } = await compareTokens(await json(process.stdin));
for (const path of differing) console.log(`the tokens differ: ${path}`);
const figures = Object.entries(counts).map(([name, count]) => `${count.toLocaleString("en")} ${name}`);
console.log(`${figures.join(", ")}; ${differing.length} files differ`);
process.exitCode = differing.length > 0 ? 1 : 0;
