// What VS Code does for a document by itself. No API tells, so its limits are restated here.
import * as vscode from "vscode";

/** Past either of these, VS Code neither colours nor folds a file. */
const tooManyCharacters = 20 * 1024 * 1024;
const tooManyLines = 300_000;

/** Past this it keeps no tree of brackets, and searches lines that it may not have lexed yet. */
const tooManyForBrackets = 5_000_000;

interface Manifest {
  contributes?: {
    grammars?: { language?: string }[];
    languages?: { id?: string; aliases?: unknown; configuration?: unknown }[];
  };
}

const tooLarge = new WeakMap<vscode.TextDocument, boolean>();
const withoutGrammar = new Map<string, boolean>();

export function sizeOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

/** Whether Ropelight works by the screen, and not on the whole document. */
export function isLarge(document: vscode.TextDocument): boolean {
  return sizeOf(document) > vscode.workspace.getConfiguration("ropelight").get("largeFileSize", 0);
}

/** VS Code decides this as it opens a file, and no later edit changes it. */
export function isTooLarge(document: vscode.TextDocument): boolean {
  const found =
    tooLarge.get(document) ??
    (vscode.workspace.getConfiguration("editor", document).get<boolean>("largeFileOptimizations", true) &&
      (document.lineCount > tooManyLines || sizeOf(document) > tooManyCharacters));
  tooLarge.set(document, found);
  return found;
}

function findNoGrammar(language: string): boolean {
  const parts = vscode.extensions.all.map((extension) => (extension.packageJSON as Manifest).contributes);
  if (parts.some((part) => part?.grammars?.some((grammar) => grammar.language === language))) return false;
  if (language === "plaintext" || vscode.env.remoteName === undefined) return true;
  // A remote host cannot see the window's extensions, so it judges only the languages that its own define.
  return parts.some((part) =>
    part?.languages?.some(({ id, aliases, configuration }) => id === language && (aliases ?? configuration)),
  );
}

/** Whether no installed extension has a TextMate grammar for the document's language. */
export function lacksGrammar({ languageId }: vscode.TextDocument): boolean {
  const found = withoutGrammar.get(languageId) ?? findNoGrammar(languageId);
  withoutGrammar.set(languageId, found);
  return found;
}

/** VS Code colours only lines that are shorter than this. It is 0 if VS Code colours none. */
export function lineLimitOf(document: vscode.TextDocument): number {
  if (isTooLarge(document) || lacksGrammar(document)) return 0;
  return vscode.workspace.getConfiguration("editor", document).get("maxTokenizationLineLength", Infinity);
}

export function lengthOfLine(document: vscode.TextDocument, line: number): number {
  return document.validatePosition(new vscode.Position(line, Number.MAX_SAFE_INTEGER)).character;
}

/** Whether VS Code leaves any of these lines uncoloured. */
export function skipsLineIn(document: vscode.TextDocument, first: number, last: number): boolean {
  const limit = lineLimitOf(document);
  for (let line = first; line <= last; line++) if (lengthOfLine(document, line) >= limit) return true;
  return false;
}

/** Whether size keeps VS Code from colouring the bulk of the document, as in a minified file under a licence. */
export function isMostlySkipped(document: vscode.TextDocument): boolean {
  if (isTooLarge(document)) return true;
  return !lacksGrammar(document) && sizeOf(document) / document.lineCount >= lineLimitOf(document) / 4;
}

/** Whether VS Code can tell the brackets near a line from those in strings and comments. */
export function matchesBrackets(document: vscode.TextDocument, line: number): boolean {
  return sizeOf(document) <= tooManyForBrackets && !isMostlySkipped(document) && !skipsLineIn(document, line, line);
}

/** Keeps the answers above true as documents open and extensions come and go. */
export function watchCoverage(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(isTooLarge);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(isTooLarge),
    vscode.extensions.onDidChange(() => {
      withoutGrammar.clear();
    }),
  );
}
