// Folds and widening selections, where VS Code has none of its own or runs out of them.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { Claim, filterFor } from "./claim";
import { Client } from "./client";
import { isLarge, isTooLarge, lacksGrammar } from "./coverage";
import { isServed } from "./documents";
import * as protocol from "./protocol";
import { Screens } from "./screen";

/** VS Code keeps this many folds of a file, the outermost. */
function foldLimitOf(document: vscode.TextDocument): number {
  return vscode.workspace.getConfiguration("editor", document).get("foldingMaximumRegions", 5000);
}

function mayNeedFolds(document: vscode.TextDocument): boolean {
  if (isTooLarge(document)) return false;
  return lacksGrammar(document) || (isLarge(document) && document.lineCount > foldLimitOf(document));
}

function filtersOf(test: (document: vscode.TextDocument) => boolean): vscode.DocumentFilter[] {
  return vscode.workspace.textDocuments.filter((document) => isServed(document) && test(document)).map(filterFor);
}

/** With no answer from this provider, VS Code folds by indentation and selects by words and brackets. */
export class StructureProvider
  implements vscode.FoldingRangeProvider, vscode.SelectionRangeProvider, vscode.Disposable
{
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeFoldingRanges = this.changed.event;

  private readonly subscriptions: vscode.Disposable;
  private readonly screens = new Screens(() => {
    this.changed.fire();
  });

  /** A scroll changes only the folds near the screen, so the whole file's are kept until its text changes. */
  private outermost = new WeakMap<vscode.TextDocument, { version: number; folds: lsp.FoldingRange[] }>();

  constructor(private readonly client: Client) {
    const folds = new Claim((filters) => vscode.languages.registerFoldingRangeProvider(filters, this));
    const selections = new Claim((filters) => vscode.languages.registerSelectionRangeProvider(filters, this));
    const reclaim = () => {
      folds.set(filtersOf(mayNeedFolds));
      selections.set(filtersOf((document) => lacksGrammar(document) || isTooLarge(document)));
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.screens,
      folds,
      selections,
      client.onDidChangeChoices(() => {
        this.outermost = new WeakMap();
        reclaim();
        this.changed.fire();
      }),
      vscode.workspace.onDidOpenTextDocument(reclaim),
    );
    reclaim();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  async provideFoldingRanges(
    document: vscode.TextDocument,
    _context: vscode.FoldingContext,
    cancel: vscode.CancellationToken,
  ): Promise<vscode.FoldingRange[] | undefined> {
    const grammar = await this.client.grammarOf(document);
    this.screens.forget(document);
    if (!grammar) return undefined;
    const limit = foldLimitOf(document);
    const fetch = async (shown?: vscode.Range) => {
      const range = shown && this.client.code2ProtocolConverter.asRange(shown);
      const parameters = { ...this.client.identify(document), range, rangeLimit: limit };
      return (await this.client.sendRequest(protocol.foldingRange, parameters, cancel)) ?? [];
    };
    const { version } = document;
    const known = this.outermost.get(document);
    let folds = known?.version === version ? known.folds : await fetch();
    this.outermost.set(document, { version, folds });

    if (folds.length >= limit) {
      const near = (await Promise.all(this.screens.take(document).map(fetch))).flat();
      folds = [...new Map([...near, ...folds].map((fold) => [fold.startLine, fold])).values()].slice(0, limit);
    } else if (!lacksGrammar(document) || folds.every((fold) => fold.kind === lsp.FoldingRangeKind.Comment)) {
      return undefined;
    }
    return this.client.protocol2CodeConverter.asFoldingRanges(folds, cancel);
  }

  async provideSelectionRanges(
    document: vscode.TextDocument,
    cursors: vscode.Position[],
    cancel: vscode.CancellationToken,
  ): Promise<vscode.SelectionRange[] | undefined> {
    if (!(await this.client.grammarOf(document))) return undefined;
    const positions = this.client.code2ProtocolConverter.asPositionsSync(cursors);
    const parameters = { ...this.client.identify(document), positions };
    const found = await this.client.sendRequest(lsp.SelectionRangeRequest.type, parameters, cancel);
    return this.client.protocol2CodeConverter.asSelectionRanges(found, cancel);
  }
}
