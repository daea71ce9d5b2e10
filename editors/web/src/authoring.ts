// A highlighter with the tools of a grammar's author.
import { openAssets } from "./assets.js";
import { checkedOptions, checkedString } from "./checks.js";
import { type Calls, Engine } from "./engine.js";
import { Highlighter } from "./highlighter.js";
import { authoring } from "./modules.js";
import { GrammarError, type HighlighterOptions, type Issue } from "./types.js";

export * from "./index.js";

/** As Clues::kBytes: how much of each end of a text bears on its language. */
const clueSize = 4096;

class Workbench extends Highlighter {
  /** The errors and warnings of `ropelight grammar check`. */
  async check(json: string): Promise<Issue[]> {
    try {
      return JSON.parse(await this.ask("checkGrammar", checkedString(json, "json"))) as Issue[];
    } catch (error) {
      if (error instanceof GrammarError) return error.issues;
      throw error;
    }
  }

  /** A bundled grammar's JSON, as it was written. */
  async source(language: string): Promise<string> {
    return this.ask("sourceOf", checkedString(language, "language"));
  }

  /** The language for a file, by its name and its content. It is loaded by the time that this resolves. */
  async detect(path: string, text = ""): Promise<string | null> {
    const ends = [checkedString(text, "text").slice(0, clueSize + 1), text.slice(-clueSize - 1)] as const;
    const language = await this.ask("detectLanguage", checkedString(path, "path"), ...ends);
    if (language === "") return null;
    await this.load(language);
    return language;
  }

  /** From JSON or a property list. The file's name, up to its first dot, names the language. */
  async importTextMate(text: string, file = "imported"): Promise<{ grammar: string; warnings: string[] }> {
    const json = await this.ask("importTextMate", checkedString(text, "text"), checkedString(file, "file"));
    return JSON.parse(json) as { grammar: string; warnings: string[] };
  }

  /** @internal */
  protected override compile(source: string | Uint8Array): Promise<Uint8Array> {
    return this.engine.withLoading(() => this.engine.call("compileGrammar", source).bytes);
  }

  private ask<Name extends keyof Calls>(name: Name, ...values: Calls[Name]): Promise<string> {
    return this.engine.withLoading(() => this.engine.call(name, ...values).text);
  }
}

export type { Workbench };

export async function createWorkbench(options: HighlighterOptions = {}): Promise<Workbench> {
  const { languages, grammars } = checkedOptions(options);
  const engine = await Engine.start(await openAssets(authoring, options.base), authoring, languages);
  return new Workbench(engine).begin(languages, grammars);
}
