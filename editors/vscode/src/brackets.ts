// Go to Bracket and Select to Bracket, answered by the server.
//
// VS Code has no provider for brackets. But a command that an extension registers hides the built-in one of
// that name until it is disposed, so every key, menu and keymap that leads to the command leads here.
import * as vscode from "vscode";
import { Client } from "./client";
import * as protocol from "./protocol";

interface Pair {
  open: vscode.Range;
  close: vscode.Range;
}

type Move = (pair: Pair, cursor: vscode.Position) => vscode.Selection;

/** The pair with a bracket after the cursor, or before it, or else the innermost around it. */
async function pairAt(client: Client, document: vscode.TextDocument, cursor: vscode.Position): Promise<Pair | null> {
  const ask = (position: vscode.Position, around = false) =>
    client.sendRequest(protocol.matchingBracket, { ...client.locate(document, position), around });
  const found =
    (await ask(cursor)) ??
    (cursor.character > 0 ? await ask(cursor.translate(0, -1)) : null) ??
    (await ask(cursor, true));
  const converter = client.protocol2CodeConverter;
  return found && { open: converter.asRange(found.open), close: converter.asRange(found.close) };
}

async function moveCursors(client: Client, move: Move): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { document, selections } = editor;
  const { version } = document;
  const moved = await Promise.all(
    selections.map(async (selection) => {
      const pair = await pairAt(client, document, selection.start);
      return pair ? move(pair, selection.start) : selection;
    }),
  );
  if (document.version !== version || !editor.selection.isEqual(selections[0] ?? editor.selection)) return;
  editor.selections = moved;
  editor.revealRange(new vscode.Range(editor.selection.active, editor.selection.active));
}

const jump: Move = ({ open, close }, cursor) => {
  const target = close.contains(cursor) ? open.start : close.start;
  return new vscode.Selection(target, target);
};

function select(withBrackets: boolean): Move {
  return ({ open, close }, cursor) => {
    const [start, end] = withBrackets ? [open.start, close.end] : [open.end, close.start];
    return close.contains(cursor) ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  };
}

export function takeBracketCommands(client: Client): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("editor.action.jumpToBracket", () => moveCursors(client, jump)),
    vscode.commands.registerCommand("editor.action.selectToBracket", (options?: { selectBrackets?: boolean }) =>
      moveCursors(client, select(options?.selectBrackets !== false)),
    ),
  );
}
