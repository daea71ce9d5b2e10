// The connection to the server.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { isExcluded, isServed, showsDiagnostics, uriConverters } from "./documents";
import * as protocol from "./protocol";

/** The library would register these providers for every document, and so displace VS Code's own. */
const ownFeatures: string[] = [
  lsp.SemanticTokensRegistrationType.method,
  lsp.FoldingRangeRequest.method,
  lsp.SelectionRangeRequest.method,
];

export class Client extends lsp.LanguageClient {
  private readonly grammarsChanged = new vscode.EventEmitter<void>();

  constructor(server: lsp.Executable, outputChannel: vscode.OutputChannel) {
    super("ropelight", "Ropelight", server, {
      documentSelector: ["*"],
      initializationOptions: { notifyGrammarsChanged: true, tokenNames: true, repeatDiagnostics: false },
      outputChannel,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      uriConverters,
    });
    this.middleware.handleDiagnostics = (uri, diagnostics, show) => {
      // The answers come in the order of the questions, so the last list stays.
      void this.wantsDiagnostics(uri).then((wanted) => {
        show(uri, wanted ? diagnostics : []);
      });
    };
    this.onNotification(protocol.grammarsChanged, () => {
      this.grammarsChanged.fire();
    });
  }

  override registerFeature(feature: lsp.StaticFeature | lsp.DynamicFeature<unknown>): void {
    const method = "registrationType" in feature ? feature.registrationType.method : "";
    if (!ownFeatures.includes(method)) super.registerFeature(feature);
  }

  /** The library sends nothing of a document for which this holds. A selector could not exclude. */
  override hasDedicatedTextSynchronizationFeature(document: vscode.TextDocument): boolean {
    return !isServed(document);
  }

  /** Calls back when grammars, settings or extensions have changed what Ropelight should do for a document. */
  onDidChangeChoices(listener: () => void): vscode.Disposable {
    const settings = ["ropelight", "editor.maxTokenizationLineLength"];
    return vscode.Disposable.from(
      this.grammarsChanged.event(listener),
      vscode.extensions.onDidChange(listener),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (settings.some((name) => event.affectsConfiguration(name))) listener();
      }),
    );
  }

  identify(document: vscode.TextDocument): { textDocument: lsp.TextDocumentIdentifier } {
    return { textDocument: this.code2ProtocolConverter.asTextDocumentIdentifier(document) };
  }

  locate(document: vscode.TextDocument, position: vscode.Position): lsp.TextDocumentPositionParams {
    return this.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
  }

  /** Null if the document has none, or is to be left alone. */
  async grammarOf(document: vscode.TextDocument): Promise<protocol.Grammar | null> {
    if (!isServed(document)) return null;
    const grammar = await this.sendRequest(protocol.grammar, this.identify(document)).catch((error: unknown) => {
      if (!(error instanceof lsp.ResponseError && error.code === lsp.ErrorCodes.MethodNotFound)) throw error;
      return this.grammarByName(document);
    });
    return grammar && !isExcluded(grammar.name) ? grammar : null;
  }

  /** For the first release's server, which `ropelight.path` may name. */
  private async grammarByName(document: vscode.TextDocument): Promise<protocol.Grammar | null> {
    const name = await this.sendRequest(protocol.language, this.identify(document));
    return (await this.sendRequest(protocol.languages, {})).find((grammar) => grammar.name === name) ?? null;
  }

  /** A broken grammar's file has diagnostics without being open. */
  private async wantsDiagnostics(uri: vscode.Uri): Promise<boolean> {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
    if (!document) return uri.scheme === "file";
    return showsDiagnostics(document) && !(await this.isLeftAlone(document));
  }

  private async isLeftAlone(document: vscode.TextDocument): Promise<boolean> {
    const name = await this.sendRequest(protocol.language, this.identify(document)).catch(() => null);
    return name !== null && isExcluded(name);
  }
}
