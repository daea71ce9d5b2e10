// The server's additions to LSP.
import * as lsp from "vscode-languageclient/node";

export interface Token {
  range: lsp.Range;
  /** Empty if the rule gives no token. */
  token: string;
  rule: string;
  mode: string;
  grammar: string;
}

export const tokenAt = new lsp.RequestType<lsp.TextDocumentPositionParams, Token | null, void>("ropelight/tokenAt");

/** The name of the grammar in use. */
export const language = new lsp.RequestType<{ textDocument: lsp.TextDocumentIdentifier }, string | null, void>(
  "ropelight/language",
);

export const grammarsChanged = new lsp.NotificationType<object>("ropelight/grammarsChanged");
