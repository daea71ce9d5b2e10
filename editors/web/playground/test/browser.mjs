// Serves the page with the documented command, and uses it through a headless Chromium.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

export const root = resolve(import.meta.dirname, "../../../..");

/** In milliseconds. Only a failing test waits this long. */
const patience = 90_000;

export async function serve() {
  const server = spawn(resolve(root, "scripts/playground"), ["0"], { stdio: ["ignore", "pipe", "pipe"] });
  let log = "";
  server.stderr.on("data", (part) => (log += part));
  for await (const line of createInterface({ input: server.stdout })) {
    const address = /http:\/\/[^)]+/.exec(line)?.[0];
    if (address) return { address, close: () => server.kill() };
  }
  throw new Error(log);
}

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1"],
  });
}

/** Waits until `read` gives a value, or a text that matches a pattern. */
export async function eventually(read, expected) {
  const isPattern = expected instanceof RegExp;
  for (const start = Date.now(); ; await sleep(20)) {
    const found = await read();
    if (isPattern ? expected.test(found) : isDeepStrictEqual(found, expected)) return;
    if (Date.now() - start > patience) (isPattern ? assert.match : assert.deepEqual)(found, expected);
  }
}

/** A tab with the playground in it. */
export class Visit {
  static async of(browser, address) {
    const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(patience);
    const visit = Object.assign(new Visit(), { page });
    await visit.go(address);
    return visit;
  }

  async go(address) {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.page.waitForSelector("main:not([inert])");
  }

  see(selector, expected) {
    return eventually(() => this.page.textContent(selector), expected);
  }

  seeAll(selector, expected) {
    return eventually(() => this.page.locator(selector).allTextContents(), expected);
  }

  /** Waits until `text` is a whole token of the text's editor, in a style. */
  seeToken(style, text) {
    return this.page.locator(`#text .rl-${style}`).getByText(text, { exact: true }).first().waitFor();
  }

  async press(pane, ...keys) {
    await this.page.focus(`#${pane} .cm-content`);
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async replace(pane, text) {
    await this.press(pane, "Control+a");
    await this.page.keyboard.insertText(text);
  }

  async choose(button, name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.page.click(button)]);
    await chooser.setFiles(content === undefined ? name : { name, mimeType: "", buffer: Buffer.from(content) });
  }

  async link() {
    await this.page.click("#share");
    await this.see("#notice", /^Copied/);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}
