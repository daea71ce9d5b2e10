// Callers without a type checker get an error that names their mistake, and never reach the module with it.
import type { HighlighterOptions } from "./types.js";

export function checkedString(value: unknown, name: string): string {
  if (typeof value !== "string") throw new TypeError(`${name} must be a string, not ${typeof value}`);
  return value;
}

export function checkedInteger(value: number, name: string, least: number, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${[least, most].join(" to ")}, not ${String(value)}`);
}

export function checkedOptions(options: HighlighterOptions): Required<Omit<HighlighterOptions, "base">> {
  const { languages = [], grammars = [] } = options;
  for (const [name, list] of Object.entries({ languages, grammars })) {
    if (!Array.isArray(list)) throw new TypeError(`${name} must be an array`);
  }
  return { languages, grammars };
}

export function languageIn(options: { language: string } | undefined): string {
  return checkedString(options?.language, "options.language");
}
