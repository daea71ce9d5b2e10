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

export interface Comments {
  line?: string;
  block?: [string, string];
}

export interface Grammar {
  name: string;
  /** The grammar's file, or empty if it is bundled. */
  origin: string;
  comments?: Comments;
  brackets?: [string, string][];
}

export interface BracketPair {
  open: lsp.Range;
  close: lsp.Range;
}

export interface Extensions {
  ropelight?: { packages?: boolean };
}

interface Document {
  textDocument: lsp.TextDocumentIdentifier;
}

type Place = lsp.TextDocumentPositionParams;

export const tokenAt = new lsp.RequestType<Place, Token | null, void>("ropelight/tokenAt");

export const grammar = new lsp.RequestType<Document, Grammar | null, void>("ropelight/grammar");

/** The name of the grammar in use. */
export const language = new lsp.RequestType<Document, string | null, void>("ropelight/language");

export const languages = new lsp.RequestType<object, Grammar[], void>("ropelight/languages");

/** The comment markers of the language at a place, which may be an embedded one. */
export const comments = new lsp.RequestType<Place, Comments | null, void>("ropelight/comments");

export const matchingBracket = new lsp.RequestType<Place & { around?: boolean }, BracketPair | null, void>(
  "ropelight/matchingBracket",
);

export const foldingRange = new lsp.RequestType<
  Document & { range?: lsp.Range; rangeLimit: number },
  lsp.FoldingRange[] | null,
  void
>("textDocument/foldingRange");

/** The URIs of all the grammar folders that extensions bring. */
export const packages = new lsp.NotificationType<{ folders: string[] }>("ropelight/packages");

export const grammarsChanged = new lsp.NotificationType<object>("ropelight/grammarsChanged");
