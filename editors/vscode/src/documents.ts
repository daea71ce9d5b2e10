// Which documents the server gets, under what name, and which of them show diagnostics.
import * as vscode from "vscode";

const cellScheme = "vscode-notebook-cell";

/** A cell's URI has its notebook's path. With this after it, the folder still counts and the name does not. */
const cellName = "/cell";

/** IPython's `%magic`, `!command` and `name?`, which are not of the cell's language. */
const kernelCommand = /^[ \t]*(\w+[ \t]*=[ \t]*)?[%!?]|\?[ \t]*$/m;

/** Takes a language id or a grammar's name. */
export function isExcluded(name: string): boolean {
  return vscode.workspace.getConfiguration("ropelight").get<string[]>("exclude", []).includes(name);
}

/**
 * Any file may have a grammar, or get one while it is open, so those of every file system are sent: the old side
 * of a diff and a virtual workspace too. Output panes, input boxes and VS Code's own settings are not.
 */
export function isServed({ uri: { scheme }, languageId }: vscode.TextDocument): boolean {
  if (isExcluded(languageId) || scheme === "vscode-userdata") return false;
  const hasFileSystem = vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined;
  return hasFileSystem || ["file", "untitled", cellScheme].includes(scheme);
}

/** A finding is shown only where it can be mended. Git's file system is read-only, as are other histories. */
export function showsDiagnostics(document: vscode.TextDocument): boolean {
  const { scheme } = document.uri;
  if (scheme === cellScheme) return !kernelCommand.test(document.getText());
  return vscode.workspace.fs.isWritableFileSystem(scheme) !== false;
}

export const uriConverters = {
  code2Protocol: (uri: vscode.Uri): string =>
    (uri.scheme === cellScheme ? uri.with({ path: uri.path + cellName }) : uri).toString(),
  protocol2Code: (text: string): vscode.Uri => {
    const uri = vscode.Uri.parse(text);
    return uri.scheme === cellScheme ? uri.with({ path: uri.path.slice(0, -cellName.length) }) : uri;
  },
};
