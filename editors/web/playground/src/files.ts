// The user's files, in and out. None leaves the browser.
import { element, onClick } from "./dom";

/** The page, its worker and the engine each hold a copy. */
const largestFile = 200_000_000;

/** By its byte-order mark, else as UTF-8, else as Windows-1252. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function read(file: File): Promise<string> {
  if (file.size > largestFile) throw new Error(`${file.name} is over ${String(largestFile / 1e6)} MB.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.slice(0, 8000).includes("\0")) throw new Error(`${file.name} is not text.`);
  return text;
}

/** Has the button `id` ask for a file, through the input `id-file`. */
export function onFile(id: string, take: (name: string, text: string) => Promise<void>): void {
  const input = element(`${id}-file`, HTMLInputElement);
  onClick(id, () => {
    input.click();
  });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    input.value = ""; // So that the same file can be chosen again.
    if (file) void read(file).then((text) => take(file.name, text));
  });
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
