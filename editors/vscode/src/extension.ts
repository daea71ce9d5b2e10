// The extension's commands, and the life of its server.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { findServer } from "./binary";
import { Client } from "./client";
import { watchCoverage } from "./coverage";
import { Focus } from "./focus";
import { watchPackages } from "./packages";
import * as protocol from "./protocol";
import { StructureProvider } from "./structure";
import { TokenProvider } from "./tokens";

const settingsOfServer = ["ropelight.path", "ropelight.grammars", "ropelight.exclude"];

let client: Client | undefined;
let features: lsp.Disposable[] = [];

/** Restarts wait for one another, so that no server is left behind. */
let restarts = Promise.resolve();

/** The library starts a crashed server again by itself; each process gets providers of its own. */
async function follow(running: Client, state: lsp.State): Promise<void> {
  // This waits for the start that is under way, which ends by opening the documents.
  if (state === lsp.State.Running) await running.start();
  for (const feature of features) feature.dispose();
  features = [];
  const capabilities = running.initializeResult?.capabilities;
  if (!capabilities?.semanticTokensProvider || !running.isRunning()) return;
  const { legend } = capabilities.semanticTokensProvider;
  features = [watchPackages(running), new TokenProvider(running, legend), new Focus(running)];
  if (capabilities.foldingRangeProvider) features.push(new StructureProvider(running));
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that is dead or hung cannot stop cleanly, and the library then kills it.
  await stopping?.dispose().catch(() => undefined);
}

async function start(context: vscode.ExtensionContext, output: vscode.OutputChannel): Promise<void> {
  await deactivate();
  const server = findServer(context);
  const starting = (client = server && new Client(server, output));
  starting?.onDidChangeState(({ newState }) => void follow(starting, newState));
  await starting?.start();
}

async function showToken(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  if (!client?.isRunning()) {
    void vscode.window.showErrorMessage('Ropelight is not running. Try "Ropelight: Restart Server".');
    return;
  }
  const place = client.locate(editor.document, editor.selection.active);
  const found = (await client.grammarOf(editor.document)) && (await client.sendRequest(protocol.tokenAt, place));
  // A notification would turn Markdown links in a grammar's text into commands; a pick list does not.
  const details: Record<string, string> = { token: found?.token || "none" };
  if (found) Object.assign(details, { rule: found.rule, mode: found.mode, grammar: found.grammar });
  const items = Object.entries(details).map(([description, label]) => ({ label, description }));
  const picked = await vscode.window.showQuickPick(items, { title: "Ropelight", placeHolder: "Pick one to copy it" });
  if (picked) await vscode.env.clipboard.writeText(picked.label);
}

/** The result is for the extensions that `ropelight grammar package` makes. */
export function activate(context: vscode.ExtensionContext): { readsPackages: true } {
  const output = vscode.window.createOutputChannel("Ropelight");
  const restart = () =>
    (restarts = restarts
      .then(() => start(context, output))
      .catch((error: unknown) => {
        output.appendLine(`The server did not start: ${String(error)}`);
      }));
  context.subscriptions.push(
    output,
    watchCoverage(),
    vscode.commands.registerCommand("ropelight.restart", restart),
    vscode.commands.registerCommand("ropelight.showToken", showToken),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (settingsOfServer.some((name) => event.affectsConfiguration(name))) void restart();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
  );
  void restart();
  return { readsPackages: true };
}
