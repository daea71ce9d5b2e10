// What follows the active editor: the grammar's name in the status bar, its comment markers and its brackets.
//
// VS Code keeps comment markers by language, and all files of the user's own languages are "plaintext" to it.
// But only the active editor takes commands. So its language is lent the markers that hold at the cursor, and
// VS Code's own commands do the toggling.
import * as vscode from "vscode";
import { takeBracketCommands } from "./brackets";
import { Client } from "./client";
import { isMostlySkipped, lacksGrammar, matchesBrackets, skipsLineIn } from "./coverage";
import * as protocol from "./protocol";

/** Milliseconds after an edit, which may have changed the language of the file or at the cursor. */
const pause = 300;

/** In the status bar, just right of VS Code's own name for the language. */
const priority = 100.05;

function sameMarkers(a: protocol.Comments = {}, b: protocol.Comments = {}): boolean {
  return a.line === b.line && a.block?.join() === b.block?.join();
}

export class Focus implements vscode.Disposable {
  private readonly status = vscode.window.createStatusBarItem("grammar", vscode.StatusBarAlignment.Right, priority);
  private readonly subscriptions: vscode.Disposable;
  private brackets?: vscode.Disposable;
  private lent?: { key: string; registration: vscode.Disposable };
  private timer?: NodeJS.Timeout;
  private line?: number;

  /** Counts the updates, so that the answers to an overtaken one are dropped. */
  private turn = 0;

  constructor(private readonly client: Client) {
    this.status.name = "Ropelight Grammar";
    this.status.command = "ropelight.showToken";
    // A failure is a document or a server that has gone, and another update follows.
    const update = () => void this.update().catch(() => undefined);
    this.subscriptions = vscode.Disposable.from(
      this.status,
      client.onDidChangeChoices(update),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.release();
        update();
      }),
      vscode.workspace.onDidOpenTextDocument(update),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor && textEditor.selection.start.line !== this.line) update();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document !== vscode.window.activeTextEditor?.document) return;
        clearTimeout(this.timer);
        this.timer = setTimeout(update, pause);
      }),
    );
    update();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.release();
    this.subscriptions.dispose();
  }

  private release(): void {
    this.turn++;
    this.status.hide();
    this.setBrackets(false);
    this.lend("", null);
  }

  private async update(): Promise<void> {
    const turn = ++this.turn;
    const editor = vscode.window.activeTextEditor;
    if (!editor) return;
    const { document } = editor;
    const line = (this.line = editor.selection.start.line);
    const grammar = await this.client.grammarOf(document);
    const markers = grammar && (await this.markersFor(document, line, grammar));
    if (turn !== this.turn) return;
    if (!grammar) {
      this.release();
      return;
    }
    this.lend(document.languageId, markers);
    this.setBrackets(Boolean(grammar.brackets?.length) && !matchesBrackets(document, line));
    this.status.text = `$(symbol-color) ${grammar.name}`;
    this.status.tooltip = `Ropelight's grammar: ${grammar.origin || "bundled"}`;
    if (grammar.origin || lacksGrammar(document) || isMostlySkipped(document)) this.status.show();
    else this.status.hide();
  }

  /** Null where VS Code's own are right. It knows its languages' markers, but not what is embedded in unlexed text. */
  private async markersFor(
    document: vscode.TextDocument,
    line: number,
    grammar: protocol.Grammar,
  ): Promise<protocol.Comments | null> {
    if (!grammar.comments || !skipsLineIn(document, line, line)) return null;
    const start = new vscode.Position(line, document.lineAt(line).firstNonWhitespaceCharacterIndex);
    const markers = await this.client.sendRequest(protocol.comments, this.client.locate(document, start));
    const isKnown = !markers || sameMarkers(markers, lacksGrammar(document) ? {} : grammar.comments);
    return isKnown ? null : markers;
  }

  private lend(language: string, markers: protocol.Comments | null): void {
    const key = JSON.stringify([language, markers]);
    if (key === this.lent?.key) return;
    this.lent?.registration.dispose();
    this.lent = undefined;
    if (!markers) return;
    const comments = { lineComment: markers.line, blockComment: markers.block };
    this.lent = { key, registration: vscode.languages.setLanguageConfiguration(language, { comments }) };
  }

  private setBrackets(areOurs: boolean): void {
    if (areOurs) {
      this.brackets ??= takeBracketCommands(this.client);
    } else {
      this.brackets?.dispose();
      this.brackets = undefined;
    }
  }
}
