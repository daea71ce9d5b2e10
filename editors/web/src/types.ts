// Offsets and columns count UTF-16 units, as JavaScript's strings do. Lines and columns count from 1.

/** From `start` up to, and not including, `end`. */
export interface Range {
  start: number;
  end: number;
}

export interface Position {
  line: number;
  column: number;
}

export interface Token extends Range, Position {
  /** Dotted, from general to specific: `string.escape`. */
  token: string;
  text: string;
}

/** A token, and the rule that made it. */
export interface TokenDetails extends Range {
  token: string;
  /** The rule's pattern, or `default`. */
  rule: string;
  mode: string;
  /** It differs from the document's language inside an embedded one. */
  grammar: string;
  /** What is wrong with the text, or nothing. */
  message: string;
}

export interface Language {
  name: string;
  aliases: string[];
  /** Globs for the names of its files. */
  files: string[];
}

/** A shade of the built-in theme. `auto` follows the reader's system. */
export type Shade = "auto" | "light" | "dark";

export interface ListingOptions {
  /** A shade gives classes, for `css`. A VS Code theme, as parsed from its JSON, gives inline styles. */
  theme?: Shade | object;
  lineNumbers?: boolean;
  firstLine?: number;
  lastLine?: number;
}

export interface LanguageOption {
  /** A name or an alias; `jinja/yaml` is a template over another language, and `text` has no tokens. */
  language: string;
}

/** JSON, what it parses to, or the bytes of a grammar's file, which may be compiled. */
export type GrammarSource = string | Uint8Array | object;

export interface HighlighterOptions {
  languages?: readonly string[];
  grammars?: readonly GrammarSource[];
  /** The folder that holds the `.wasm` files and `languages/`, if they are not where the package has them. */
  base?: string | URL;
}

/** A fault in a grammar or a theme. */
export interface Issue extends Position {
  severity: "error" | "warning";
  message: string;
  /** `<grammar>` for the one that was given. Where the fault has no place, `line` is 0. */
  file: string;
  length: number;
}

export class GrammarError extends Error {
  override readonly name = "GrammarError";

  constructor(readonly issues: Issue[]) {
    const placeOf = ({ file, line, column }: Issue) => (line > 0 ? [file, line, column].join(":") : file);
    super(issues.map((issue) => `${placeOf(issue)}: ${issue.message}`).join("\n"));
  }
}
