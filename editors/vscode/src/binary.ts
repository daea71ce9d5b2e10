// Chooses the server, native or in WebAssembly, and the arguments to start it with.
import { accessSync, chmodSync, constants, existsSync, statSync } from "node:fs";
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

/** The extension's own server: the native one for this platform, or else the one that runs on VS Code's Node. */
function serverInside(folder: string): lsp.Executable | undefined {
  const platform = process.platform === "win32" ? `windows-${process.arch}.exe` : `${process.platform}-${process.arch}`;
  for (const command of [executable, `ropelight-${platform}`].map((name) => path.join(folder, name))) {
    try {
      // Some ways of unpacking an extension lose the modes of its files.
      if (!canRun(command)) chmodSync(command, 0o755);
    } catch {
      continue;
    }
    if (canRun(command)) return { command };
  }
  const script = path.join(folder, "web", "command", "main.js");
  if (!existsSync(script)) return undefined;
  return { command: process.execPath, args: [script], options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } } };
}

function serverOutside(name: string): lsp.Executable | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const places = /[/\\]/.test(name) ? [absolute(name)] : folders.map((folder) => path.join(folder, name));
  const command = places.find(canRun);
  return command === undefined ? undefined : { command };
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

  const server =
    (setting ? undefined : serverInside(context.asAbsolutePath("dist"))) ?? serverOutside(setting || executable);
  if (!server) {
    void reportMissing(setting || executable);
    return undefined;
  }
  const grammars = folders.flatMap((folder) => ["--grammars", absolute(folder)]);
  return { ...server, args: [...(server.args ?? []), "serve", ...grammars] };
}
