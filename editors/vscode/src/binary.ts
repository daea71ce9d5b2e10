// Finds the server's binary, and the arguments to start it with.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

const executable = process.platform === "win32" ? "ropelight.exe" : "ropelight";

/** A relative path leads into the workspace only once that is trusted, whoever set it. */
function absolute(setting: string): string {
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri : undefined;
  return path.resolve(folder?.scheme === "file" ? folder.fsPath : homedir(), setting.replace(/^~(?=[/\\]|$)/, homedir));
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

/** Gives the command, or tells the user why there is none. */
export function findServer(context: vscode.ExtensionContext): lsp.Executable | undefined {
  // The manifest restricts both settings, so VS Code hides an untrusted workspace's values.
  const settings = vscode.workspace.getConfiguration("ropelight");
  const setting = settings.get<string>("path", "");
  const folders = settings.get<string[]>("grammars", []);

  const command = places(context, setting).find(canRun);
  if (!command) {
    void reportMissing(setting || executable);
    return undefined;
  }
  return { command, args: ["serve", ...folders.flatMap((folder) => ["--grammars", absolute(folder)])] };
}
