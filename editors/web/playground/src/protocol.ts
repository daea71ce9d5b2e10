// What the page and its workers say to each other. Offsets count UTF-16 code units, as CodeMirror's do.
import type { Document } from "ropelight";

export interface Range {
  from: number;
  to: number;
}

export interface Edit extends Range {
  insert: string;
}

export interface Span extends Range {
  className: string;
}

export interface Look {
  spans: Span[];
  atCursor: ReturnType<Document["tokenAt"]>;
  /** What the edits and the lexing took. */
  milliseconds: number;
}
