// The options of a listing, as the module takes them.
import { checkedInteger } from "./checks.js";
import type { Engine } from "./engine.js";
import type { ListingOptions, Shade } from "./types.js";

/** In the order of render::Theme. */
const shades: readonly string[] = ["auto", "light", "dark"] satisfies Shade[];
const noLastLine = 2 ** 32 - 1;

export function numberOf(shade: unknown): number {
  if (typeof shade === "string" && shades.includes(shade)) return shades.indexOf(shade);
  throw new RangeError(`the theme must be "auto", "light", "dark" or a VS Code theme's object, not ${String(shade)}`);
}

/** Each theme is read once, and freed when its object is. */
export class Themes {
  private readonly builtIn: number[] = [];
  private readonly opened = new WeakMap<object, number>();

  constructor(private readonly engine: Engine) {}

  argumentsFor({ theme, firstLine, lastLine, lineNumbers }: ListingOptions): [number, number, number, boolean] {
    const first = checkedInteger(firstLine ?? 1, "firstLine", 1);
    const last = lastLine === undefined ? noLastLine : checkedInteger(lastLine, "lastLine", first);
    return [this.open(theme ?? "auto"), first, last, Boolean(lineNumbers)];
  }

  private open(theme: Shade | object): number {
    const { engine } = this;
    if (typeof theme !== "object") {
      const shade = numberOf(theme);
      return (this.builtIn[shade] ??= engine.call("openTheme", "", shade).result);
    }
    const known = this.opened.get(theme);
    if (known !== undefined) return known;
    const handle = engine.call("openTheme", JSON.stringify(theme), 0).result;
    this.opened.set(theme, handle);
    engine.closeAfter(theme, "closeTheme", handle);
    return handle;
  }
}
