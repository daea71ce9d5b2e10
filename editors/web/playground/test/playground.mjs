// The playground as its user meets it. `scripts/playground test` runs this.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after, before, beforeEach, describe, it } from "node:test";
import { deflateSync } from "node:zlib";
import { eventually, launch, root, serve, Visit } from "./browser.mjs";

function grammarOf(...rules) {
  return JSON.stringify({ name: "toy", modes: { main: { default: "", rules } } });
}

describe("the playground", () => {
  let server, browser, visit, page;

  before(async () => {
    server = await serve();
    browser = await launch();
    visit = await Visit.of(browser, server.address);
    page = visit.page;
  });
  beforeEach(() => visit.go(server.address));
  after(async () => {
    server?.close();
    await browser?.close();
  });

  it("is served on loopback, and starts with the tutorial in the reader's shade", async () => {
    assert.match(server.address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    await visit.seeToken("keyword", "fn");
    await visit.see("#verdict", "No errors or warnings.");
    await page.waitForSelector("#grammar .rl-string");
    const colourOf = (selector) => page.evaluate((s) => getComputedStyle(document.querySelector(s)).color, selector);
    const colours = new Set();
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      for (const part of [".cm-content", ".rl-keyword", ".rl-comment"]) colours.add(await colourOf(`#text ${part}`));
    }
    assert.equal(colours.size, 6);
  });

  it("colours as the text is typed, and times it", async () => {
    await visit.replace("text", "😀é ");
    await page.keyboard.type("if 12 /* <b>fn\nreturn");
    await visit.seeAll("#text .rl-keyword", ["if"]);
    await visit.seeToken("number", "12");
    await visit.see("#text .cm-line", "😀é if 12 /* <b>fn");
    await page.keyboard.type(" */ else");
    await visit.seeAll("#text .rl-keyword", ["if", "else"]);
    await visit.see("#time", /^\d+\.\d ms to lex, \d+\.\d ms from key to colours$/);
  });

  it("names the token, rule and mode at the cursor", async () => {
    await visit.replace("text", 'say("😀\\n")');
    await visit.press("text", "ArrowLeft", "ArrowLeft", "ArrowLeft");
    await visit.seeAll("#token, #rule, #mode", ["string.escape", "\\\\.", "string, in knot"]);
    await visit.press("text", "Home");
    await visit.seeAll("#token, #rule, #mode", ["function", "{name}", "main, in knot"]);
  });

  it("follows the grammar, marks its faults, and keeps the last good one", async () => {
    const greet = { match: "greet|😀", token: "keyword" };
    await visit.replace("grammar", grammarOf(greet));
    await visit.seeAll("#text .rl-keyword", ["greet"]);

    await visit.replace("grammar", grammarOf(greet, { match: "a", "<i>tokn": "string" }));
    await visit.see("#verdict", /^1 error/);
    await visit.see("#issues", /^1:\d+ .*<i>tokn/);
    await eventually(async () => (await page.locator(".cm-lintRange-error").allTextContents()).join(""), '"<i>tokn"');
    await visit.replace("text", "greet 😀");
    await visit.seeAll("#text .rl-keyword", ["greet", "😀"]);

    await visit.replace("grammar", grammarOf({ match: "\\w+", token: "string" }, { match: "if", token: "keyword" }));
    await visit.see("#issues .warning", /can never win/);
    await visit.seeAll("#text .rl-string", ["greet"]);
  });

  it("starts from any bundled grammar, which can be changed and gone back to", async () => {
    const names = await page.$$eval("#start option", (options) => options.map((option) => option.value));
    const languages = readdirSync(resolve(root, "build/playground/languages")).map((file) => file.split(".")[0]);
    assert.ok(names.length > 100);
    assert.deepEqual(names.filter((name) => !languages.includes(name)), ["knot"]);

    await page.selectOption("#start", "python");
    await visit.seeToken("keyword", "import");
    await visit.replace("text", "[true, 12]");
    await page.selectOption("#start", "json");
    await visit.seeToken("number", "12");
    await visit.see("#grammar .cm-content", /"name": "json"/);
    await visit.replace("grammar", grammarOf({ match: "12", token: "keyword" }).replace("toy", "json"));
    await visit.seeAll("#text .rl-keyword", ["12"]);
    await page.selectOption("#start", "ini");
    await visit.see("#grammar .cm-content", /"name": "ini"/);
    await page.waitForURL(/start=ini/);
    await page.goBack();
    await visit.see("#grammar .cm-content", /"match":"12"/);
    await visit.seeAll("#text .rl-keyword", ["12"]);
    await page.selectOption("#start", "json");
    await visit.seeToken("number", "12");
  });

  it("fetches a language that the text names", async () => {
    await page.selectOption("#start", "markdown");
    await visit.see("#mode", /markdown/);
    await visit.replace("text", "```zig\ncomptime 1\n```\n");
    await visit.seeToken("keyword", "comptime");
  });

  it("imports a TextMate grammar, or says why not", async () => {
    await visit.choose("#import", "package.json", '{ "name": "none" }');
    await visit.see("#notice.error", /package\.json/);
    await visit.see("#grammar .cm-content", /"name": "knot"/);

    const patterns = [
      { match: "\\bgreet\\b", name: "keyword.control.toy" },
      { match: "(\\w+) \\1", name: "string.twice.toy" },
    ];
    await visit.choose("#import", "toy.tmLanguage.json", JSON.stringify({ scopeName: "source.toy", patterns }));
    await visit.see("#notice", "Imported toy.tmLanguage.json. Its comments mark 1 difference from TextMate.");
    await visit.see("#grammar .cm-content", /"name": "toy"/);
    await visit.replace("text", "fn(greet)");
    await visit.seeAll("#text .rl-keyword", ["greet"]);
  });

  it("keeps the grammar and the text in a link, and saves the grammar", async () => {
    const grammar = grammarOf({ match: "😀+", token: "keyword" });
    await visit.replace("grammar", grammar);
    await visit.replace("text", "a&b=#% 😀😀");
    await visit.go(await visit.link());
    await visit.seeAll(".cm-content", [grammar, "a&b=#% 😀😀"]);
    await visit.seeToken("keyword", "😀😀");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    assert.equal(download.suggestedFilename(), "toy.json");
    assert.equal(readFileSync(await download.path(), "utf8"), grammar);
  });

  it("says what is wrong with a link", async () => {
    const pack = (text) => deflateSync(text).toString("base64url");
    for (const [fragment, message] of [
      [`text=${pack("one two three").slice(0, -4)}`, "The text in this link is cut short or damaged."],
      [`grammar=${pack(" ".repeat(600_000))}`, "The grammar in this link is too large."],
      ["start=<b>", 'There is no grammar named "<b>" to start from.'],
    ]) {
      await page.goto(`${server.address}#${fragment}`);
      await visit.see("#notice", message);
      await visit.seeToken("keyword", "fn");
    }
  });

  it("opens files as people save them", async () => {
    const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const latin = (text) => Buffer.from(text, "latin1");
    const forms = [(text) => `\ufeff${text}`, wide, (text) => wide(text).swap16(), latin];
    for (const [index, form] of forms.entries()) {
      await visit.choose("#open", "a.py", form(`# é\r\npass ${index}`));
      await visit.seeAll("#text .cm-line", ["# é", `pass ${index}`]);
      await visit.seeToken("comment", "# é");
    }
    await visit.choose("#open", "a.out", "\x7fELF\0\0");
    await visit.see("#notice", "a.out is not text.");
  });

  it("repeats the text to 50 MB", async () => {
    await visit.replace("text", `// ${"long ".repeat(99)}`);
    await page.click("#grow");
    await visit.see("#size", /^50,000,\d{3} characters/);
    await page.goBack();
    await visit.see("#size", "498 characters, 1 line");
  });

  it("opens 50 MB, and a key at its top recolours its end", async (context) => {
    const folder = mkdtempSync(resolve(tmpdir(), "ropelight-"));
    context.after(() => rmSync(folder, { recursive: true }));
    const line = 'static int step(int count) { return scale(count, "text\\n") + 12; } // one more step, and on, é\n';
    writeFileSync(resolve(folder, "large.c"), `${line.repeat(530_000)}while (last);`);
    await visit.choose("#open", resolve(folder, "large.c"));
    await visit.see("#size", /^5\d,\d{3},\d{3} characters, 530,001 lines$/);
    await visit.press("text", "Control+End");
    await visit.seeToken("keyword", "while");
    await visit.press("text", "Control+Home", "/", "*", "Control+End");
    await visit.seeToken("comment", "while (last);");
    await visit.see("#time", /ms from key to colours/);
    assert.ok((await visit.link()).endsWith("#start=c"));
    await visit.see("#notice", "Copied the link, without the text: too large.");
  });
});
