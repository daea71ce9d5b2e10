// From the server's arrays of tokens to the one that VS Code paints.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

/** The server's edits are ascending and apart. */
export function applyEdits(data: number[], edits: lsp.SemanticTokensEdit[]): number[] {
  const pieces: number[][] = [];
  let kept = 0;
  for (const edit of edits) {
    pieces.push(data.slice(kept, edit.start), edit.data ?? []);
    kept = edit.start + edit.deleteCount;
  }
  return ([] as number[]).concat(...pieces, data.slice(kept));
}

/** Joins the arrays of ascending ranges, less what `keeps` refuses. A token in two of them is kept once. */
export function joinTokens(
  arrays: number[][],
  keeps: (line: number, modifiers: number) => boolean,
  resultId?: string,
): vscode.SemanticTokens {
  const builder = new vscode.SemanticTokensBuilder();
  const reached = { line: 0, column: 0 };
  for (const data of arrays) {
    let line = 0;
    let column = 0;
    for (let index = 0; index < data.length; index += 5) {
      const [down = 0, right = 0, length = 0, type = 0, modifiers = 0] = data.slice(index, index + 5);
      line += down;
      column = down === 0 ? column + right : right;
      const isRepeated = line < reached.line || (line === reached.line && column < reached.column);
      if (isRepeated || !keeps(line, modifiers)) continue;
      builder.push(line, column, length, type, modifiers);
      reached.line = line;
      reached.column = column + length;
    }
  }
  return builder.build(resultId);
}
