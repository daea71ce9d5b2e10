// What is on screen of a large document, and its tokens.
import * as vscode from "vscode";

/** Lines above and below the screen, so that a short scroll finds its colours ready. */
const margin = 150;

/** More characters than this in one range means very long lines, which are then cut. */
const rangeLimit = 200_000;

/** VS Code draws 10,000 characters of a line that does not wrap. */
const lineLimit = 10_000;

function around(document: vscode.TextDocument, visible: vscode.Range): vscode.Range[] {
  const { start, end } = visible;
  const wide = document.validateRange(new vscode.Range(Math.max(0, start.line - margin), 0, end.line + margin, 0));
  if (document.offsetAt(wide.end) - document.offsetAt(wide.start) <= rangeLimit) return [wide];
  return Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const from = index === 0 ? start : new vscode.Position(start.line + index, 0);
    return document.validateRange(new vscode.Range(from, from.translate(0, lineLimit)));
  });
}

/** The ranges that the document's editors show, in order and apart. Folds and split editors give several. */
export function rangesOnScreen(document: vscode.TextDocument): vscode.Range[] {
  const ranges = vscode.window.visibleTextEditors
    .filter((editor) => editor.document === document)
    .flatMap((editor) => editor.visibleRanges.flatMap((visible) => around(document, visible)))
    .sort((a, b) => a.start.compareTo(b.start));
  const merged: vscode.Range[] = [];
  for (const range of ranges) {
    const last = merged.at(-1);
    if (last?.intersection(range)) merged[merged.length - 1] = last.union(range);
    else merged.push(range);
  }
  return merged;
}

/** Joins the token arrays of ascending ranges. A token that reaches into two of them is kept once. */
export function joinTokens(arrays: number[][]): vscode.SemanticTokens {
  const builder = new vscode.SemanticTokensBuilder();
  let reached = new vscode.Position(0, 0);
  for (const data of arrays) {
    let line = 0;
    let column = 0;
    for (let index = 0; index < data.length; index += 5) {
      const [down = 0, right = 0, length = 0, type = 0, modifiers = 0] = data.slice(index, index + 5);
      line += down;
      column = down === 0 ? column + right : right;
      if (reached.isAfter(new vscode.Position(line, column))) continue;
      builder.push(line, column, length, type, modifiers);
      reached = new vscode.Position(line, column + length);
    }
  }
  return builder.build();
}
