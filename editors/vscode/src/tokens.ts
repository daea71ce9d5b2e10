// The token provider.
//
// VS Code asks only the providers whose selectors fit a document best, the latest registered first.
// Ours is registered for "*", which fits worse than any language's name, so clangd and the like keep
// their documents. Where Ropelight should win, it is registered again under an exact selector.
//
// A small document gets full results and deltas. A large one gets a "full" result that holds only
// its screens, renewed on each scroll and edit. A range provider could not do that job: VS Code stops
// asking it once a document has had a full result, and asks it for whole lines however long.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { schemes } from "./client";
import * as protocol from "./protocol";
import { joinTokens, rangesOnScreen } from "./screen";

/** A modifier that no token has. It tells our legend from another provider's. */
const signature = "ropelight";

/** VS Code's own provider holds these languages, but gives no tokens for a large file. */
const abandonedWhenLarge = /^(java|type)script(react)?$/;

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("ropelight");
}

function preferred(): string[] {
  return settings().get<string[]>("preferFor", []);
}

function isLarge(document: vscode.TextDocument): boolean {
  return document.offsetAt(new vscode.Position(document.lineCount, 0)) > settings().get("largeFileSize", 0);
}

function exactSelector(): vscode.DocumentFilter[] {
  const abandoned = vscode.workspace.textDocuments.filter(
    (document) => abandonedWhenLarge.test(document.languageId) && isLarge(document),
  );
  return [
    ...preferred().map((language) => ({ language })),
    ...abandoned.map(({ uri }) => ({ scheme: uri.scheme, pattern: uri.fsPath })),
  ];
}

/** Lives as long as one server process, whose result ids mean nothing to the next. */
export class TokenProvider implements vscode.DocumentSemanticTokensProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeSemanticTokens = this.changed.event;

  private readonly legend: vscode.SemanticTokensLegend;
  private readonly subscriptions: lsp.Disposable[];
  private readonly paintedByScreen = new WeakSet<vscode.TextDocument>();
  private exact?: { selector: string; registration: vscode.Disposable };

  constructor(
    private readonly client: lsp.LanguageClient,
    { tokenTypes, tokenModifiers }: lsp.SemanticTokensLegend,
  ) {
    this.legend = new vscode.SemanticTokensLegend(tokenTypes, [...tokenModifiers, signature]);
    const renewScreens = (...documents: vscode.TextDocument[]) => {
      if (documents.some((document) => this.paintedByScreen.has(document))) this.changed.fire();
    };
    this.subscriptions = [
      this.changed,
      vscode.languages.registerDocumentSemanticTokensProvider("*", this, this.legend),
      client.onNotification(protocol.grammarsChanged, () => {
        this.changed.fire();
      }),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        renewScreens(textEditor.document);
      }),
      vscode.window.onDidChangeVisibleTextEditors((editors) => {
        this.registerExactly();
        renewScreens(...editors.map((editor) => editor.document));
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (abandonedWhenLarge.test(document.languageId)) this.registerExactly();
        renewScreens(document);
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration("ropelight")) return;
        this.registerExactly();
        this.changed.fire();
      }),
    ];
    this.registerExactly();
  }

  dispose(): void {
    this.exact?.registration.dispose();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  async provideDocumentSemanticTokens(
    document: vscode.TextDocument,
    cancel: vscode.CancellationToken,
  ): Promise<vscode.SemanticTokens | null> {
    if (!(await this.takes(document))) return null;
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    if (!isLarge(document)) {
      this.paintedByScreen.delete(document);
      const result = await this.client.sendRequest(lsp.SemanticTokensRequest.type, { textDocument }, cancel);
      return (await this.client.protocol2CodeConverter.asSemanticTokens(result, cancel)) ?? null;
    }
    this.paintedByScreen.add(document);
    const results = await Promise.all(
      rangesOnScreen(document).map((shown) => {
        const range = this.client.code2ProtocolConverter.asRange(shown);
        return this.client.sendRequest(lsp.SemanticTokensRangeRequest.type, { textDocument, range }, cancel);
      }),
    );
    return joinTokens(results.map((result) => result?.data ?? []));
  }

  async provideDocumentSemanticTokensEdits(
    document: vscode.TextDocument,
    previousResultId: string,
    cancel: vscode.CancellationToken,
  ): Promise<vscode.SemanticTokens | vscode.SemanticTokensEdits | null> {
    if (isLarge(document)) return this.provideDocumentSemanticTokens(document, cancel);
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const parameters = { textDocument, previousResultId };
    const [result] = await Promise.all([
      this.client.sendRequest(lsp.SemanticTokensDeltaRequest.type, parameters, cancel),
      this.stayFirst(document),
    ]);
    const converter = this.client.protocol2CodeConverter;
    if (!result) return null;
    return "data" in result ? converter.asSemanticTokens(result) : converter.asSemanticTokensEdits(result);
  }

  /** Whether there is a grammar for the document. */
  private async takes(document: vscode.TextDocument): Promise<boolean> {
    if (!schemes.includes(document.uri.scheme)) return false;
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const [grammar, first] = await Promise.all([
      this.client.sendRequest(protocol.language, { textDocument }),
      this.stayFirst(document),
    ]);
    if (first) return grammar !== null;
    // Any answer to a full request, even null, would silence a provider that only has ranges.
    const command = "vscode.provideDocumentRangeSemanticTokensLegend";
    if (await vscode.commands.executeCommand(command, document.uri, new vscode.Range(0, 0, 0, 0))) {
      throw new vscode.CancellationError();
    }
    return grammar !== null;
  }

  /**
   * Whether Ropelight should win this document. A provider that registers later goes ahead of ours,
   * but VS Code then asks us both, which is the moment to register again.
   */
  private async stayFirst(document: vscode.TextDocument): Promise<boolean> {
    if (!vscode.languages.match(exactSelector(), document)) return false;
    const command = "vscode.provideDocumentSemanticTokensLegend";
    const first = await vscode.commands.executeCommand<vscode.SemanticTokensLegend | undefined>(command, document.uri);
    if (!first?.tokenModifiers.includes(signature) && this.client.isRunning()) this.registerExactly({ anew: true });
    return true;
  }

  private registerExactly({ anew } = { anew: false }): void {
    const filters = exactSelector();
    const selector = JSON.stringify(filters);
    if (!anew && selector === this.exact?.selector) return;
    this.exact?.registration.dispose();
    const registration = vscode.languages.registerDocumentSemanticTokensProvider(filters, this, this.legend);
    this.exact = { selector, registration };
  }
}
