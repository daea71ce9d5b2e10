// The grammars that other extensions bring: folders that they name under `contributes.ropelight.grammars`.
import * as vscode from "vscode";
import { Client } from "./client";
import * as protocol from "./protocol";

interface Manifest {
  contributes?: { ropelight?: { grammars?: unknown } };
}

function foldersOf(extension: vscode.Extension<unknown>): string[] {
  const named = (extension.packageJSON as Manifest).contributes?.ropelight?.grammars;
  return (Array.isArray(named) ? (named as unknown[]) : [])
    .filter((folder) => typeof folder === "string")
    .map((folder) => vscode.Uri.joinPath(extension.extensionUri, folder).toString());
}

/** Tells the server of the folders, now and as extensions come and go. */
export function watchPackages(client: Client): vscode.Disposable {
  let told = "";
  const tell = () => {
    const folders = vscode.extensions.all.flatMap(foldersOf);
    if (folders.join() === told) return;
    told = folders.join();
    if ((client.initializeResult?.capabilities.experimental as protocol.Extensions | undefined)?.ropelight?.packages) {
      // A failure is a server that has gone, and the next one is told afresh.
      client.sendNotification(protocol.packages, { folders }).catch(() => undefined);
    } else {
      void vscode.window.showWarningMessage('The server in "ropelight.path" is too old to read extensions\' grammars.');
    }
  };
  tell();
  return vscode.extensions.onDidChange(tell);
}
