// What is on screen of a large document.
import * as vscode from "vscode";

/** How far to look past the screen, so that a short scroll finds everything ready. */
interface Margin {
  lines: number;
  /** In a line that wraps. */
  columns: number;
}

const fetched: Margin = { lines: 150, columns: 6000 };
const needed: Margin = { lines: 30, columns: 1000 };

/** More characters than this in one range means very long lines, which are then cut. */
const rangeLimit = 200_000;

/** VS Code draws 10,000 characters of a line that does not wrap. */
const drawnColumns = 10_000;

function around(document: vscode.TextDocument, { start, end }: vscode.Range, margin: Margin): vscode.Range[] {
  const lines = new vscode.Range(Math.max(0, start.line - margin.lines), 0, end.line + margin.lines, 0);
  const wide = document.validateRange(lines);
  if (document.offsetAt(wide.end) - document.offsetAt(wide.start) <= rangeLimit) return [wide];
  const count = end.line - start.line + 1;
  const share = Math.max(drawnColumns, Math.floor(rangeLimit / 4 / count));
  return Array.from({ length: count }, (_, index) => {
    const line = start.line + index;
    const from = line === start.line ? start.character : 0;
    const to = Math.min(from + share, line === end.line ? end.character : Infinity) + margin.columns;
    return document.validateRange(new vscode.Range(line, Math.max(0, from - margin.columns), line, to));
  });
}

/** The ranges that the document's editors show, in order and apart. Folds and split editors give several. */
function rangesOnScreen(document: vscode.TextDocument, margin: Margin): vscode.Range[] {
  const ranges = vscode.window.visibleTextEditors
    .filter((editor) => editor.document === document)
    .flatMap((editor) => editor.visibleRanges.flatMap((visible) => around(document, visible, margin)))
    .sort((a, b) => a.start.compareTo(b.start));
  const merged: vscode.Range[] = [];
  for (const range of ranges) {
    const last = merged.at(-1);
    if (last?.intersection(range)) merged[merged.length - 1] = last.union(range);
    else merged.push(range);
  }
  return merged;
}

type Filter = (range: vscode.Range) => boolean;

/** Remembers which ranges a provider has fetched, and calls `renew` when a scroll comes near their edge. */
export class Screens implements vscode.Disposable {
  private readonly held = new WeakMap<vscode.TextDocument, { ranges: vscode.Range[]; matters: Filter }>();
  private readonly subscriptions: vscode.Disposable;

  constructor(renew: () => void) {
    const check = (editors: readonly vscode.TextEditor[]) => {
      if (editors.some(({ document }) => this.isOutrun(document))) renew();
    };
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        check([textEditor]);
      }),
      vscode.window.onDidChangeVisibleTextEditors(check),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** The ranges to fetch now. */
  take(document: vscode.TextDocument, matters: Filter = () => true): vscode.Range[] {
    const ranges = rangesOnScreen(document, fetched).filter(matters);
    this.held.set(document, { ranges, matters });
    return ranges;
  }

  forget(document: vscode.TextDocument): void {
    this.held.delete(document);
  }

  private isOutrun(document: vscode.TextDocument): boolean {
    const held = this.held.get(document);
    if (!held) return false;
    // Near long lines a narrow margin can reach further than the wide one, which was cut. Asking again is no help then.
    const isNew = (range: vscode.Range) => !held.ranges.some((old) => old.contains(range)) && held.matters(range);
    return rangesOnScreen(document, needed).some(isNew) && rangesOnScreen(document, fetched).some(isNew);
  }
}
