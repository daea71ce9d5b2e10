// What stands below the text: the token at the cursor, and the time of each keystroke.
import { counted, element, show } from "./dom";
import type { Look } from "./protocol";

const barsKept = 40;
/** The milliseconds of a full bar. */
const fullBar = 50;

function showTime(lexing: number, whole: number): void {
  const words = `${lexing.toFixed(1)} ms to lex, ${whole.toFixed(1)} ms from key to colours`;
  show("time", words);
  const bar = Object.assign(document.createElement("i"), { title: words });
  bar.style.height = `${String(Math.min(whole / fullBar, 1) * 100)}%`;
  const bars = element("times", HTMLElement);
  bars.append(bar);
  if (bars.childElementCount > barsKept) bars.firstElementChild?.remove();
}

export function showLook({ atCursor, milliseconds }: Look, editedAt: number | undefined): void {
  if (editedAt !== undefined) showTime(milliseconds, performance.now() - editedAt);
  show("token", atCursor?.token ? atCursor.token + (atCursor.message && `: ${atCursor.message}`) : "none");
  show("rule", atCursor?.rule ?? "");
  show("mode", atCursor ? `${atCursor.mode}, in ${atCursor.grammar}` : "");
  element("rule", HTMLElement).title = atCursor?.rule ?? "";
}

export function showSize(characters: number, lines: number): void {
  show("size", `${counted(characters, "character")}, ${counted(lines, "line")}`);
}
