// The page's state as the fragment of its address, which no server is sent:
//
//   #start=NAME&grammar=PACKED&text=PACKED
//
// A part that is still as the start has it is left out. PACKED is UTF-8, deflated with zlib's checksum, in base64url.

export interface Linked {
  start?: string;
  grammar?: string;
  text?: string;
}

/** In characters, for each part. Chromium takes an address of 2 MB. */
export const largestPart = 500_000;

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = inflated.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > largestPart) throw new RangeError();
  }
  return text;
}

export async function fragmentOf({ start, grammar, text }: Linked): Promise<string> {
  const parts = new URLSearchParams();
  if (start !== undefined) parts.set("start", start);
  if (grammar !== undefined) parts.set("grammar", await pack(grammar));
  if (text !== undefined) parts.set("text", await pack(text));
  return `#${parts.toString()}`;
}

export async function linkedBy(fragment: string): Promise<Linked> {
  const parts = new URLSearchParams(fragment.slice(1));
  const linked: Linked = { start: parts.get("start") ?? undefined };
  for (const name of ["grammar", "text"] as const) {
    const packed = parts.get(name);
    try {
      if (packed !== null) linked[name] = await unpack(packed);
    } catch (cause) {
      const fault = cause instanceof RangeError ? "too large" : "cut short or damaged";
      throw new Error(`The ${name} in this link is ${fault}.`, { cause });
    }
  }
  return linked;
}
