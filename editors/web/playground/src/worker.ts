// The engine, off the page's thread: neither a slow grammar nor a huge text may hold up the typing.
import { expose, proxy } from "comlink";
import { GrammarError } from "ropelight";
import { createWorkbench, type Workbench } from "ropelight/authoring";
import type { Edit, Look, Range, Span } from "./protocol";

/** In milliseconds: the pause after which the caches are filled, and the longest that a key then waits. */
const quiet = 200;
const slice = 4;

export class Engine {
  private readonly document;
  /** The name of the user's grammar, while the workbench has one. */
  private added: string | undefined;
  /** Asking the engine for the class of each token takes longer than lexing them. */
  private readonly classes = new Map<string, string>();
  private idling: number | undefined;

  constructor(private readonly workbench: Workbench) {
    this.document = workbench.createDocument("", { language: "text" });
  }

  styleSheet(): string {
    return this.workbench.css("auto");
  }

  check(grammar: string) {
    return this.workbench.check(grammar);
  }

  detect(fileName: string, text: string) {
    return this.workbench.detect(fileName, text);
  }

  importTextMate(grammar: string, fileName: string) {
    return this.workbench.importTextMate(grammar, fileName);
  }

  async useBundled(language: string): Promise<void> {
    this.removeAdded();
    await this.workbench.load(language);
    this.document.language = language;
  }

  /** A grammar with errors leaves the text with the one that it has. */
  async useGrammar(grammar: string): Promise<void> {
    try {
      const name = await this.workbench.addGrammar(grammar);
      const isRenamed = this.added !== undefined && this.added !== name;
      if (isRenamed) this.removeAdded();
      this.added = this.document.language = name;
      // Under its old name it stood in for any bundled grammar of that name, which it may now extend.
      if (isRenamed) await this.workbench.addGrammar(grammar);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
    }
  }

  /** Takes a change, or a whole new text, and then looks at some ranges and at the cursor. */
  async look(change: Edit[] | string, ranges: readonly Range[], cursor: number): Promise<Look> {
    const { document } = this;
    const began = performance.now();
    const edits = typeof change === "string" ? [{ from: 0, to: document.length, insert: change }] : change;
    for (const { from, to, insert } of edits) document.edit(from, to, insert);
    const spans = ranges.flatMap((range) => this.spansIn(range));
    const atCursor = document.tokenAt(cursor) ?? (cursor > 0 ? document.tokenAt(cursor - 1) : null);
    const look = { spans, atCursor, milliseconds: performance.now() - began };
    this.prepareAfter(quiet);
    // The text may have named a language, as a Markdown fence does.
    return (await this.workbench.loadMissing()) ? this.look([], ranges, cursor) : look;
  }

  private spansIn({ from, to }: Range): Span[] {
    return this.document
      .tokens(from, to)
      .map(({ start, end, token }) => ({
        from: Math.max(start, from),
        to: Math.min(end, to),
        className: this.classOf(token),
      }))
      .filter((span) => span.from < span.to && span.className !== "");
  }

  private classOf(token: string): string {
    const found = this.classes.get(token) ?? this.workbench.classOf(token);
    this.classes.set(token, found);
    return found;
  }

  private removeAdded(): void {
    if (this.added !== undefined) this.workbench.removeGrammar(this.added);
    this.added = undefined;
  }

  private prepareAfter(delay: number): void {
    clearTimeout(this.idling);
    this.idling = setTimeout(() => {
      if (!this.document.prepare(slice)) this.prepareAfter(0);
    }, delay);
  }
}

expose(async () => proxy(new Engine(await createWorkbench({ base: new URL(".", import.meta.url) }))));
