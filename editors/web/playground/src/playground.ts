// A grammar beside a text, and what keeps the colours, the issues and the address in step with the two.
import { lintGutter } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { element, show } from "./dom";
import type { RemoteEngine } from "./engine";
import { showIssues } from "./issues";
import { fragmentOf, largestPart, type Linked, linkedBy } from "./link";
import { afterPause, latest, queue } from "./pacing";
import { Pane } from "./pane";
import { showLook, showSize } from "./readout";
import { fetchStart, type Start, startNames } from "./starts";

/** Compiling or checking a large grammar takes seconds, so each pane and the checks have a worker apiece. */
export type Engines = Record<"grammar" | "text" | "tools", RemoteEngine>;

/** The editor keeps a string for each line, so a text of short ones is repeated less. */
const mostLinesRepeated = 3_000_000;

/** Comparing the lengths first spares making a string of a huge text. */
function holds(pane: Pane, text: string): boolean {
  return pane.text.length === text.length && pane.text.toString() === text;
}

export class Playground {
  readonly grammar: Pane;
  readonly text: Pane;
  private start: Start = { name: "", grammar: "", text: "", bundled: false };
  private readonly inTurn = queue();
  private readonly compile = latest(() => this.compileNow());
  private readonly check = latest(() => this.checkNow());

  constructor(private readonly engines: Engines) {
    const relinkSoon = afterPause(500, () => void this.relink());
    const compileSoon = afterPause(100, () => {
      this.grammarChanged();
    });
    this.grammar = new Pane(element("grammar", HTMLElement), engines.grammar, {
      label: "Grammar",
      extensions: [lintGutter(), EditorView.lineWrapping],
      onEdit() {
        compileSoon();
        relinkSoon();
      },
    });
    this.text = new Pane(element("text", HTMLElement), engines.text, {
      label: "Text",
      onEdit: relinkSoon,
      onColours: (look, editedAt) => {
        showLook(look, editedAt);
        showSize(this.text.text.length, this.text.text.lines);
      },
    });
  }

  /** Shows what an address's fragment holds. If that cannot be read, it shows the first start and rejects. */
  follow(fragment: string): Promise<void> {
    return this.inTurn(async () => {
      try {
        await this.restore(await linkedBy(fragment));
      } catch (error) {
        await this.restore({});
        throw error;
      }
    });
  }

  /** Brings the address up to date, and gives the names of the parts that are too large for it. */
  relink(): Promise<string[]> {
    return this.inTurn(() => this.writeAddress());
  }

  /** The start's text comes too, unless the user has one of their own. */
  startFrom(name: string): Promise<void> {
    return this.asStep(async () => {
      const start = await fetchStart(name);
      if (holds(this.text, this.start.text)) this.text.load(start.text);
      this.begin(start);
    });
  }

  /** The file's language comes too, unless the user has a grammar of their own. */
  open(fileName: string, text: string): Promise<void> {
    return this.asStep(async () => {
      const language = holds(this.grammar, this.start.grammar) && (await this.engines.tools.detect(fileName, text));
      if (language && language !== this.start.name) this.begin(await fetchStart(language));
      this.text.load(text);
    });
  }

  replaceGrammar(grammar: string): Promise<void> {
    return this.asStep(() => {
      this.loadGrammar(grammar);
    });
  }

  repeatText(length: number): Promise<void> {
    return this.asStep(() => {
      const once = this.text.text.toString().replace(/\n?$/, "\n");
      const times = Math.min(Math.ceil(length / once.length), Math.ceil(mostLinesRepeated / this.text.text.lines));
      this.text.load(once.repeat(times));
    });
  }

  /** Makes a change that the browser's Back undoes. */
  private asStep(change: () => Promise<void> | void): Promise<void> {
    return this.inTurn(async () => {
      await this.writeAddress();
      history.pushState(null, "");
      await change();
      await this.writeAddress();
    });
  }

  private async writeAddress(): Promise<string[]> {
    const linked: Linked = { start: this.start.name };
    const leftOut = [];
    for (const part of ["grammar", "text"] as const) {
      if (this[part].text.length > largestPart) leftOut.push(part);
      else if (!holds(this[part], this.start[part])) linked[part] = this[part].text.toString();
    }
    const before = location.hash;
    const fragment = await fragmentOf(linked);
    // The user may have gone Back meanwhile.
    if (location.hash === before && fragment !== before) history.replaceState(null, "", fragment);
    return leftOut;
  }

  private async restore(linked: Linked): Promise<void> {
    const start = await fetchStart(linked.start ?? startNames[0]);
    this.text.load(linked.text ?? start.text);
    this.begin(start, linked.grammar);
  }

  private begin(start: Start, grammar = start.grammar): void {
    this.start = start;
    element("start", HTMLSelectElement).value = start.name;
    this.loadGrammar(grammar);
  }

  private loadGrammar(grammar: string): void {
    this.grammar.load(grammar);
    this.grammarChanged();
  }

  private grammarChanged(): void {
    show("verdict", "Checking…");
    this.compile();
    this.check();
  }

  private get isAsBundled(): boolean {
    return this.start.bundled && holds(this.grammar, this.start.grammar);
  }

  private async compileNow(): Promise<void> {
    const { engine } = this.text;
    await (this.isAsBundled ? engine.useBundled(this.start.name) : engine.useGrammar(this.grammar.text.toString()));
    this.text.repaint();
  }

  private async checkNow(): Promise<void> {
    const checked = this.grammar.text;
    const issues = this.isAsBundled ? [] : await this.engines.tools.check(checked.toString());
    if (checked === this.grammar.text) showIssues(this.grammar.view, issues);
  }
}
