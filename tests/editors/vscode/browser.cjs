// Drives a headless Chromium for code_server.py: a JSON line [action, ...arguments] in, a JSON line out.
const { createInterface } = require("node:readline");
const { chromium } = require("playwright-core");

/** Runs in the page. Gives an editor's rows, lists of [character, colour, bold, italic, struck, squiggled]. */
function readEditor(which) {
  const editor = document.querySelector(which);
  if (!editor) return [];
  const squiggles = [...editor.querySelectorAll(".squiggly-error, .squiggly-warning")].map((element) =>
    element.getBoundingClientRect(),
  );
  const lines = [...editor.querySelectorAll(".view-lines > .view-line")];
  lines.sort((a, b) => a.offsetTop - b.offsetTop);
  return lines.map((line) =>
    [...line.querySelectorAll("span > span:not(:has(span))")].flatMap((span) => {
      const style = getComputedStyle(span);
      const box = span.getBoundingClientRect();
      const middle = (box.top + box.bottom) / 2;
      const squiggled = squiggles.some(
        (mark) => mark.top < middle && middle < mark.bottom && mark.left < box.right - 1 && box.left < mark.right - 1,
      );
      const colour = style.color.match(/\d+/g).slice(0, 3).map(Number);
      return [...span.textContent.replaceAll("\u00a0", " ")].map((character) => [
        character,
        colour,
        Number(style.fontWeight) > 500,
        style.fontStyle === "italic",
        style.textDecorationLine.includes("line-through"),
        squiggled,
      ]);
    }),
  );
}

async function main() {
  const browser = await chromium.launch({
    executablePath: process.argv[2],
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(120000);
  const actions = {
    goto: (url) => page.goto(url).then(() => null),
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    fill: (selector, text) => page.fill(selector, text),
    click: (selector) => page.click(selector),
    wait: (selector, state = "visible") => page.waitForSelector(selector, { state }).then(() => null),
    evaluate: (script) => page.evaluate(script),
    read: (which) => page.evaluate(readEditor, which),
    resize: (width, height) => page.setViewportSize({ width, height }),
    screenshot: (path) => page.screenshot({ path }).then(() => null),
  };
  for await (const line of createInterface({ input: process.stdin })) {
    const [action, ...rest] = JSON.parse(line);
    const reply = await actions[action](...rest).then(
      (result) => ({ result }),
      (error) => ({ error: error.message }),
    );
    console.log(JSON.stringify(reply));
  }
  await browser.close();
}

main();
