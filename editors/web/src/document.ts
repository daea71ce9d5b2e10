import { checkedInteger, checkedString } from "./checks.js";
import type { Engine } from "./engine.js";
import type { Themes } from "./themes.js";
import type { ListingOptions, Position, Range, Token, TokenDetails } from "./types.js";

const firstHalf = /[\ud800-\udbff]/;
const secondHalf = /[\udc00-\udfff]/;

/**
 * A text that takes edits. An edit costs O(log n), and so do the tokens or the HTML of a screen, once the
 * text before it has been lexed. It follows its language's grammar when that is replaced.
 */
export class Document {
  private handle: number;
  private size: number;
  /** Half a surrogate pair that ended the last edit, and where. The next edit may bring the other half. */
  private half: { text: string; end: number } | undefined;

  /** @internal */
  constructor(
    private readonly engine: Engine,
    private readonly themes: Themes,
    private name: string,
    text: string,
  ) {
    this.handle = engine.call("openDocument", name, text).result;
    this.size = text.length;
    this.keepHalf(text.slice(-1), text.length);
    engine.closeAfter(this, "closeDocument", this.handle);
  }

  get length(): number {
    return this.size;
  }

  /** One more than the number of line ends, which are LF, CRLF and CR. */
  get lineCount(): number {
    return this.engine.call("lineCountOf", this.open).result;
  }

  get language(): string {
    return this.name;
  }

  set language(name: string) {
    this.engine.call("setLanguage", this.open, checkedString(name, "language"));
    this.name = name;
  }

  /** Puts `text` in the place of a range. */
  edit(start: number, end: number, text: string): void {
    this.check(start, end);
    const size = this.size + checkedString(text, "text").length - (end - start);
    // The module holds whole characters, so an edit takes in what it would split, or could join.
    const before = start === this.half?.end ? this.half.text : this.text(Math.max(0, start - 1), start);
    const after = this.text(end, Math.min(this.size, end + 1));
    const head = firstHalf.test(before) ? before : "";
    const tail = secondHalf.test(after) ? after : "";
    this.engine.call("replaceText", this.open, start - head.length, end + tail.length, head + text + tail);
    this.size = size;
    this.keepHalf(text.slice(-1) || head, start + text.length);
  }

  append(text: string): void {
    this.edit(this.size, this.size, text);
  }

  text(start = 0, end = this.size): string {
    this.check(start, end);
    const { text, result: first } = this.engine.call("textOf", this.open, start, end);
    return text.slice(start - first, end - first);
  }

  /** Every token that overlaps the range. Its `text` is the part within the range. */
  tokens(start = 0, end = this.size): Token[] {
    const text = this.text(start, end);
    const { tokens } = this.engine.call("tokensOf", this.open, start, end);
    for (const token of tokens) token.text = text.slice(Math.max(0, token.start - start), token.end - start);
    return tokens;
  }

  /** The token that holds the character at an offset. */
  tokenAt(offset: number): TokenDetails | null {
    return this.engine.call("tokenAt", this.open, this.within(offset)).json() as TokenDetails | null;
  }

  /** It lexes only the lines that are asked for. */
  html(options: ListingOptions = {}): string {
    return this.engine.call("paintLines", this.open, ...this.themes.argumentsFor(options)).text;
  }

  positionAt(offset: number): Position {
    return this.engine.call("positionAt", this.open, this.within(offset)).json() as Position;
  }

  /** A column past the end of its line means that end, and a line past the last means the end of the text. */
  offsetAt({ line, column }: Position): number {
    return this.engine.call("offsetAt", this.open, checkedInteger(line, "line", 1), checkedInteger(column, "column", 1))
      .result;
  }

  /** The pair that the bracket at an offset belongs to. */
  matchingBracket(offset: number): { open: Range; close: Range } | null {
    return this.engine.call("matchingBracket", this.open, this.within(offset)).json() as { open: Range; close: Range };
  }

  /** Where the text or its tokens may have changed since the last call, in order. */
  changes(): Range[] {
    return this.engine.call("takeChanges", this.open).json() as Range[];
  }

  /**
   * Fills the caches for about so long, and says whether they are full. Then even an edit that changes all
   * the text after it, such as a comment's opener, is quick. It is meant for idle moments.
   */
  prepare(milliseconds = Infinity): boolean {
    this.engine.deadline = performance.now() + milliseconds;
    return this.engine.call("prepare", this.open).result !== 0;
  }

  /** Frees it now, and not when it is collected. */
  dispose(): void {
    if (this.handle !== 0 && this.engine.isRunning) this.engine.call("closeDocument", this.handle);
    this.engine.forget(this);
    this.handle = 0;
  }

  private get open(): number {
    if (this.handle === 0) throw new Error("the document has been disposed of");
    return this.handle;
  }

  private keepHalf(last: string, end: number): void {
    this.half = firstHalf.test(last) ? { text: last, end } : undefined;
  }

  private within(offset: number): number {
    return checkedInteger(offset, "offset", 0, this.size);
  }

  private check(start: number, end: number): void {
    checkedInteger(end, "end", checkedInteger(start, "start", 0, this.size), this.size);
  }
}
