import { checkedString, languageIn } from "./checks.js";
import { Document } from "./document.js";
import { Engine } from "./engine.js";
import { authoring } from "./modules.js";
import { numberOf, Themes } from "./themes.js";
import type { GrammarSource, Language, LanguageOption, ListingOptions, Shade, Token } from "./types.js";

/** The first byte of a compiled grammar, which begins no text. */
const signature = 0x89;

export class Highlighter {
  private readonly themes: Themes;
  /** The compiled grammars that were added, by their names in lower case, for those that extend them. */
  private readonly added = new Map<string, Uint8Array>();

  /** @internal */
  constructor(/** @internal */ protected readonly engine: Engine) {
    this.themes = new Themes(engine);
  }

  /** Those that are bundled, loaded or not, and those that were added. */
  languages(): Language[] {
    return this.engine.call("listLanguages").json() as Language[];
  }

  /** Loads bundled languages, with those that they always embed. */
  async load(...languages: string[]): Promise<void> {
    const { engine } = this;
    // From a disk, a guest is read when a text first needs it.
    const fetch = (name: string) =>
      engine.call("fetchLanguage", checkedString(name, "a language"), !engine.assets.isLocal);
    await engine.withLoading(() => languages.map(fetch));
  }

  /** Loads a language and all those that this text names, as a Markdown fence does. */
  async loadFor(text: string, options: LanguageOption): Promise<void> {
    await this.load(languageIn(options));
    await this.engine.withLoading(() => this.tokens(text, options));
  }

  /** Loads the languages that texts have named so far, and that stayed plain. Says whether there were any. */
  loadMissing(): Promise<boolean> {
    return this.engine.loadMissing();
  }

  /**
   * Gives the grammar's name. It takes the place of any other of that name. If it is wrong, this rejects with a
   * GrammarError and changes nothing.
   */
  async addGrammar(grammar: GrammarSource): Promise<string> {
    const isText = typeof grammar === "string" || grammar instanceof Uint8Array;
    const source = isText ? grammar : checkedString(JSON.stringify(grammar, null, 2), "the grammar");
    const saved =
      typeof source !== "string" && source[0] === signature ? new Uint8Array(source) : await this.compile(source);
    const name = this.engine.call("addGrammar", saved).text;
    this.added.delete(name.toLowerCase());
    this.added.set(name.toLowerCase(), saved);
    await this.load(name);
    return name;
  }

  removeGrammar(name: string): void {
    this.engine.call("removeGrammar", checkedString(name, "name"));
    this.added.delete(name.toLowerCase());
  }

  /** One `pre` element, as `ropelight highlight --format html --fragment --no-style` writes it. */
  html(text: string, options: LanguageOption & ListingOptions): string {
    const language = languageIn(options);
    const shown = checkedString(text, "text").startsWith("\ufeff") ? text.slice(1) : text;
    return this.engine.call("paintText", language, shown, ...this.themes.argumentsFor(options)).text;
  }

  /** Those that `ropelight tokens` gives. */
  tokens(text: string, options: LanguageOption): Token[] {
    const { tokens } = this.engine.call("lexText", languageIn(options), checkedString(text, "text"));
    for (const token of tokens) token.text = text.slice(token.start, token.end);
    return tokens;
  }

  /** The style sheet for HTML in a shade of the built-in theme. */
  css(theme: Shade = "auto"): string {
    return this.engine.call("styleSheetOf", numberOf(theme)).text;
  }

  /** The class that `html` gives to tokens of this name, or nothing if they are plain. */
  classOf(token: string): string {
    return this.engine.call("classOfToken", checkedString(token, "token")).text;
  }

  /** It costs O(length), and lexes nothing yet. */
  createDocument(text: string, options: LanguageOption): Document {
    return new Document(this.engine, this.themes, languageIn(options), checkedString(text, "text"));
  }

  /** In bytes. What is reserved and not used is used again, and goes back to the system with `dispose`. */
  memory(): { used: number; reserved: number } {
    return { used: this.engine.call("bytesInUse").result, reserved: this.engine.reservedBytes };
  }

  /** Frees it and its documents now, and not when they have all been collected. */
  dispose(): void {
    this.engine.stop();
    this.added.clear();
  }

  /** @internal */
  async begin(languages: readonly string[], grammars: readonly GrammarSource[]): Promise<this> {
    for (const grammar of grammars) await this.addGrammar(grammar);
    await this.load(...languages);
    return this;
  }

  /** The core has no compiler, so the larger module is started for as long as this takes. @internal */
  protected async compile(source: string | Uint8Array): Promise<Uint8Array> {
    const compiler = await Engine.start(this.engine.assets, authoring);
    for (const saved of this.added.values()) compiler.call("addGrammar", saved);
    return compiler.withLoading(() => compiler.call("compileGrammar", source).bytes);
  }
}
