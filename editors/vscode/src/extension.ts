// The extension's commands, and the life of its server.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { createClient } from "./client";
import * as protocol from "./protocol";
import { TokenProvider } from "./tokens";

let client: lsp.LanguageClient | undefined;
let provider: TokenProvider | undefined;

/** Restarts wait for one another, so that no server is left behind. */
let restarts = Promise.resolve();

/** The library starts a crashed server again by itself; each process gets a provider of its own. */
async function follow(running: lsp.LanguageClient, state: lsp.State): Promise<void> {
  // This waits for the start that is under way, which ends by opening the documents.
  if (state === lsp.State.Running) await running.start();
  provider?.dispose();
  const legend = running.initializeResult?.capabilities.semanticTokensProvider?.legend;
  provider = legend && running.isRunning() ? new TokenProvider(running, legend) : undefined;
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that is dead or hung cannot stop cleanly, and the library then kills it.
  await stopping?.dispose().catch(() => undefined);
}

async function start(context: vscode.ExtensionContext, output: vscode.OutputChannel): Promise<void> {
  await deactivate();
  const starting = (client = createClient(context, output));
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
  const place = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  const found = await client.sendRequest(protocol.tokenAt, place);
  // A notification would turn Markdown links in a grammar's text into commands; a pick list does not.
  const details: Record<string, string> = { token: found?.token || "none" };
  if (found) Object.assign(details, { rule: found.rule, mode: found.mode, grammar: found.grammar });
  const items = Object.entries(details).map(([description, label]) => ({ label, description }));
  const picked = await vscode.window.showQuickPick(items, { title: "Ropelight", placeHolder: "Pick one to copy it" });
  if (picked) await vscode.env.clipboard.writeText(picked.label);
}

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("Ropelight");
  const restart = () =>
    (restarts = restarts
      .then(() => start(context, output))
      .catch((error: unknown) => {
        output.appendLine(`The server did not start: ${String(error)}`);
      }));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("ropelight.restart", restart),
    vscode.commands.registerCommand("ropelight.showToken", showToken),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (["ropelight.path", "ropelight.grammars"].some((name) => event.affectsConfiguration(name))) void restart();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
  );
  void restart();
}
