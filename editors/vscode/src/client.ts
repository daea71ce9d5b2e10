// Finds the server's binary and makes a client for it.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

/** Any file may have a grammar, or get one while it is open, so all are sent. `git` is the old side of a diff. */
export const schemes = ["file", "untitled", "git", "vscode-notebook-cell"];

const executable = process.platform === "win32" ? "ropelight.exe" : "ropelight";

/** Leaves out the library's token provider, which would displace a language's own. See tokens.ts. */
class Client extends lsp.LanguageClient {
  override registerFeature(feature: lsp.StaticFeature | lsp.DynamicFeature<unknown>): void {
    const method = "registrationType" in feature ? feature.registrationType.method : undefined;
    if (method !== lsp.SemanticTokensRegistrationType.method) super.registerFeature(feature);
  }
}

/** A relative path leads into the workspace only once that is trusted, whoever set it. */
function absolute(setting: string): string {
  const workspace = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return path.resolve(workspace ?? homedir(), setting.replace(/^~(?=[/\\]|$)/, homedir));
}

function canRun(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function places(context: vscode.ExtensionContext, setting: string): string[] {
  if (/[/\\]/.test(setting)) return [absolute(setting)];
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  if (!setting) folders.unshift(context.asAbsolutePath("dist"));
  return folders.map((folder) => path.join(folder, setting || executable));
}

async function reportMissing(name: string): Promise<void> {
  const message =
    `Ropelight cannot find or run "${name}". ` +
    'Set "ropelight.path" to the ropelight binary, or clear it to use the one inside the extension.';
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "ropelight.path");
  }
}

/** Gives a client that is not yet started, or tells the user why there is none. */
export function createClient(
  context: vscode.ExtensionContext,
  outputChannel: vscode.OutputChannel,
): lsp.LanguageClient | undefined {
  // The manifest restricts both settings, so VS Code hides an untrusted workspace's values.
  const settings = vscode.workspace.getConfiguration("ropelight");
  const setting = settings.get<string>("path", "");
  const folders = settings.get<string[]>("grammars", []);

  const command = places(context, setting).find(canRun);
  if (!command) {
    void reportMissing(setting || executable);
    return undefined;
  }
  const args = ["serve", ...folders.flatMap((folder) => ["--grammars", absolute(folder)])];
  return new Client(
    "ropelight",
    "Ropelight",
    { command, args },
    {
      documentSelector: schemes.map((scheme) => ({ scheme })),
      initializationOptions: { notifyGrammarsChanged: true },
      outputChannel,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
    },
  );
}
