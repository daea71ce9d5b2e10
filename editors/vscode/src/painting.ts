// Where Ropelight paints.
//
// On a line that VS Code does not colour, every token is painted. On any other line tokens are painted only
// if the user asked, by a setting or by writing the grammar, and even then not the vague ones.
import * as vscode from "vscode";
import { isMostlySkipped, lengthOfLine, lineLimitOf, sizeOf, skipsLineIn } from "./coverage";
import { filterFor } from "./claim";
import { Grammar } from "./protocol";

/** VS Code's own provider holds these languages, but gives no tokens for a file past this size. */
const abandoned = { languages: /^(java|type)script(react)?$/, size: 100_000 };

function preferred(): string[] {
  return vscode.workspace.getConfiguration("ropelight").get<string[]>("preferFor", []);
}

function isNeglected(document: vscode.TextDocument): boolean {
  const isAbandoned = abandoned.languages.test(document.languageId) && sizeOf(document) > abandoned.size;
  return isAbandoned || isMostlySkipped(document);
}

/** The documents that Ropelight takes even from a provider that names their language. */
export function contested(): vscode.DocumentFilter[] {
  const shown = vscode.window.visibleTextEditors.map((editor) => editor.document);
  return [...preferred().map((language) => ({ language })), ...shown.filter(isNeglected).map(filterFor)];
}

export class Painting {
  private readonly isAskedFor: boolean;

  constructor(
    private readonly document: vscode.TextDocument,
    grammar: Grammar,
  ) {
    this.isAskedFor =
      grammar.origin !== "" ||
      vscode.workspace.getConfiguration("ropelight", document).get("paint") === "everything" ||
      preferred().includes(document.languageId);
  }

  /** Whether anything is painted in these lines. */
  touches(first: number, last: number): boolean {
    return this.isAskedFor || skipsLineIn(this.document, first, last);
  }

  /** A test of tokens, for the text as it is now. `vague` is the bit of that modifier. */
  filter(vague: number): (line: number, modifiers: number) => boolean {
    const limit = lineLimitOf(this.document);
    const last = { line: -1, isSkipped: false };
    return (line, modifiers) => {
      if (line !== last.line) Object.assign(last, { line, isSkipped: lengthOfLine(this.document, line) >= limit });
      return last.isSkipped || (this.isAskedFor && (modifiers & vague) === 0);
    };
  }
}
