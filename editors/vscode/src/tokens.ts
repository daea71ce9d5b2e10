// The token provider.
//
// VS Code asks only the providers whose selectors fit a document best, the latest registered first.
// Ours is registered for "*", which fits worse than any language's name, so clangd and the like keep
// their documents. Where Ropelight should win, it is registered again under an exact selector.
//
// A small document is fetched whole, and then by deltas. A large one gets a "full" result that holds only
// its screens, renewed as they scroll. A range provider could not do that job: VS Code stops
// asking it once a document has had a full result, and asks it for whole lines however long.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { Claim } from "./claim";
import { Client } from "./client";
import { isLarge } from "./coverage";
import { typeOf } from "./legend";
import { contested, Painting } from "./painting";
import { Screens } from "./screen";
import { applyEdits, joinTokens } from "./token-arrays";

/** A modifier that no token has. It tells our legend from another provider's. */
const signature = "ropelight";

/** Lives as long as one server process, whose result ids mean nothing to the next. */
export class TokenProvider implements vscode.DocumentSemanticTokensProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeSemanticTokens = this.changed.event;

  private readonly vague: number;
  private readonly claim: Claim;
  private readonly subscriptions: vscode.Disposable;
  private readonly results = new WeakMap<vscode.TextDocument, lsp.SemanticTokens>();
  private readonly screens = new Screens(() => {
    this.changed.fire();
  });

  constructor(
    private readonly client: Client,
    { tokenTypes, tokenModifiers }: lsp.SemanticTokensLegend,
  ) {
    // A server with no table of names has the standard types, and no such modifier.
    this.vague = tokenModifiers.includes("vague") ? 1 << tokenModifiers.indexOf("vague") : 0;
    const types = this.vague ? tokenTypes.map(typeOf) : tokenTypes;
    const legend = new vscode.SemanticTokensLegend(types, [...tokenModifiers, signature]);
    const register = (selector: vscode.DocumentSelector) =>
      vscode.languages.registerDocumentSemanticTokensProvider(selector, this, legend);
    this.claim = new Claim(register);
    const reclaim = () => {
      this.claim.set(contested());
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.screens,
      this.claim,
      register("*"),
      client.onDidChangeChoices(() => {
        reclaim();
        this.changed.fire();
      }),
      vscode.window.onDidChangeVisibleTextEditors(reclaim),
      vscode.workspace.onDidChangeTextDocument(reclaim),
    );
    reclaim();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  async provideDocumentSemanticTokens(
    document: vscode.TextDocument,
    cancel: vscode.CancellationToken,
  ): Promise<vscode.SemanticTokens | null> {
    const [grammar] = await Promise.all([this.client.grammarOf(document), this.settleOrder(document)]);
    this.screens.forget(document);
    if (!grammar) return null;
    const painting = new Painting(document, grammar);
    const keeps = painting.filter(this.vague);
    if (isLarge(document)) {
      const ranges = this.screens.take(document, ({ start, end }) => painting.touches(start.line, end.line));
      if (ranges.length === 0) return null;
      return joinTokens(await Promise.all(ranges.map((range) => this.fetchRange(document, range, cancel))), keeps);
    }
    if (!painting.touches(0, document.lineCount - 1)) return null;
    // Given an id, VS Code sends its window only what differs from the last result.
    const { data, resultId } = await this.fetchAll(document, cancel);
    return joinTokens([data], keeps, resultId);
  }

  private async fetchRange(
    document: vscode.TextDocument,
    shown: vscode.Range,
    cancel: vscode.CancellationToken,
  ): Promise<number[]> {
    const parameters = { ...this.client.identify(document), range: this.client.code2ProtocolConverter.asRange(shown) };
    return (await this.client.sendRequest(lsp.SemanticTokensRangeRequest.type, parameters, cancel))?.data ?? [];
  }

  private async fetchAll(document: vscode.TextDocument, cancel: vscode.CancellationToken): Promise<lsp.SemanticTokens> {
    const parameters = this.client.identify(document);
    const { data = [], resultId: previousResultId } = this.results.get(document) ?? {};
    const answer = await (previousResultId === undefined
      ? this.client.sendRequest(lsp.SemanticTokensRequest.type, parameters, cancel)
      : this.client.sendRequest(lsp.SemanticTokensDeltaRequest.type, { ...parameters, previousResultId }, cancel));
    const result =
      answer && "edits" in answer
        ? { resultId: answer.resultId, data: applyEdits(data, answer.edits) }
        : (answer ?? { data: [] });
    this.results.set(document, result);
    return result;
  }

  /** Keeps Ropelight ahead of other providers where it should win, and out of their way elsewhere. */
  private async settleOrder(document: vscode.TextDocument): Promise<void> {
    const legendOf = (command: string, ...rest: unknown[]) =>
      vscode.commands.executeCommand<vscode.SemanticTokensLegend | undefined>(command, document.uri, ...rest);
    if (vscode.languages.match(contested(), document)) {
      // A provider that registers later goes ahead of ours. VS Code then asks us both: the moment to register again.
      const first = await legendOf("vscode.provideDocumentSemanticTokensLegend");
      if (first?.tokenModifiers.includes(signature) || !this.client.isRunning()) return;
      this.claim.dispose();
      this.claim.set(contested());
    } else if (await legendOf("vscode.provideDocumentRangeSemanticTokensLegend", new vscode.Range(0, 0, 0, 0))) {
      // Any answer to a full request, even null, would silence a provider that only has ranges.
      throw new vscode.CancellationError();
    }
  }
}
