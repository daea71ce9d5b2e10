// The command, against the native one. `scripts/test-web commands` runs that one's own tests on it too.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createConnection } from "node:net";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, tiny } from "./built.mjs";

const commands = [resolve(folder, "command/main.js"), resolve(process.env.ROPELIGHT_NATIVE, "ropelight")];
const cwd = mkdtempSync(resolve(tmpdir(), "ropelight é-"));
after(() => rmSync(cwd, { recursive: true }));

mkdirSync(resolve(cwd, ".ropelight/grammars"), { recursive: true });
mkdirSync(resolve(cwd, "src"));
writeFileSync(resolve(cwd, ".ropelight/grammars/tiny.json"), JSON.stringify({ ...tiny(), files: ["*.tiny"] }));
writeFileSync(resolve(cwd, "a.tiny"), "if x\n");
writeFileSync(resolve(cwd, "src/é.c"), '\ufeffchar *s = "😀<\r\nint x;', "utf16le");
writeFileSync(resolve(cwd, "src/large.json"), "[1, true],\n".repeat(120_000));
writeFileSync(Buffer.concat([Buffer.from(`${cwd}/src/`), Buffer.of(0xe9), Buffer.from(".py")]), "s = 'open\n");
symlinkSync("nowhere", resolve(cwd, "src/link.c"));

function both(words, input = "") {
  const [ours, theirs] = commands.map((command) => {
    const { status, stdout, stderr } = spawnSync(command, words, { cwd, input, maxBuffer: 1 << 30 });
    return { status, stdout: stdout.toString(), stderr: stderr.toString() };
  });
  assert.deepEqual(ours, theirs);
  return ours;
}

test("highlight, tokens and lint print what the native ones do", () => {
  assert.match(both(["highlight", "--format", "html", "src/é.c", "src/large.json"]).stdout, /&quot;😀&lt;/);
  assert.equal(both(["highlight", "a.tiny"]).stdout, "if x\n");
  assert.match(both(["tokens", "a.tiny"]).stdout, /keyword/);
  assert.match(
    both(["tokens", "--language", "c", "--encoding", "sjis", "-"], Buffer.from("2282a022", "hex")).stdout,
    /あ/,
  );
  const linted = both(["lint", "--format", "json", "."]);
  assert.equal(linted.status, 1);
  assert.match(linted.stdout, /\.py/);
  assert.equal(both(["tokens", "absent.c"]).status, 2);
});

test("it writes files", () => {
  const written = commands.map((command) => {
    spawnSync(command, ["grammar", "compile", ".ropelight/grammars/tiny.json", "--output", "out"], { cwd });
    const bytes = readFileSync(resolve(cwd, "out"));
    rmSync(resolve(cwd, "out"));
    return bytes;
  });
  assert.deepEqual(...written);
});

const framed = (message) => {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
};

/** Opens a large text, asks for its tokens, and ends the session once it has those and its diagnostics. */
async function converse(input, output) {
  const uri = pathToFileURL(resolve(cwd, "open.c")).href;
  const text = "int é = 1;\n".repeat(50_000) + '"open';
  input.write(framed({ id: 1, method: "initialize", params: { capabilities: {} } }));
  input.write(
    framed({ method: "textDocument/didOpen", params: { textDocument: { uri, languageId: "c", version: 1, text } } }),
  );
  input.write(framed({ id: 2, method: "textDocument/semanticTokens/full", params: { textDocument: { uri } } }));
  let heard = "";
  let isEnding = false;
  for await (const chunk of output.setEncoding("utf8")) {
    heard += chunk;
    if (isEnding || !heard.includes('"data":') || !heard.includes("publishDiagnostics")) continue;
    isEnding = true;
    input.write(framed({ id: 3, method: "shutdown" }) + framed({ method: "exit" }));
  }
  const messages = heard
    .split(/Content-Length: \d+\r\n\r\n/)
    .slice(1)
    .map(JSON.parse);
  return {
    tokens: messages.find(({ id }) => id === 2).result.data,
    diagnostics: messages.find(({ method }) => method === "textDocument/publishDiagnostics").params.diagnostics,
  };
}

test("serve answers as the native server does, on standard streams and over TCP", async (context) => {
  const start = (command, ...words) => {
    const server = spawn(command, ["serve", ...words], { cwd });
    context.after(() => server.kill());
    return server;
  };
  const answers = [];
  for (const command of commands) {
    const server = start(command);
    const ended = once(server, "exit");
    answers.push(await converse(server.stdin, server.stdout));
    assert.deepEqual(await ended, [0, null]);
  }
  const [log] = await once(createInterface(start(commands[0], "--listen", "0").stderr), "line");
  const socket = createConnection(Number(/listening on 127\.0\.0\.1:(\d+)/.exec(log)[1]), "127.0.0.1");
  answers.push(await converse(socket, socket));
  assert.equal(answers[1].diagnostics.length, 1);
  assert.deepEqual(answers[0], answers[1]);
  assert.deepEqual(answers[2], answers[1]);
});
