// Times one highlighter, from JavaScript strings to HTML: node highlighters.mjs NAME LANGUAGE TEXTS.json
// It runs in a folder whose node_modules holds them all. Times are the CPU's, with every thread's counted.
import { readFileSync } from "node:fs";

const highlighters = {
  async ropelight(language) {
    const highlighter = await (await import("ropelight")).createHighlighter({ languages: [language] });
    return (text) => highlighter.html(text, { language });
  },
  async "highlight.js"(language) {
    const { default: hljs } = await import("highlight.js/lib/core");
    hljs.registerLanguage(language, (await import(`highlight.js/lib/languages/${language}`)).default);
    return (text) => hljs.highlight(text, { language, ignoreIllegals: true }).value;
  },
  async Prism(language) {
    const { default: Prism } = await import("prismjs");
    await import(`prismjs/components/prism-${language}.js`);
    return (text) => Prism.highlight(text, Prism.languages[language], language);
  },
  async Shiki(language) {
    const [{ createHighlighterCore }, { createOnigurumaEngine }] = await Promise.all([
      import("shiki/core"),
      import("shiki/engine/oniguruma"),
    ]);
    const shiki = await createHighlighterCore({
      langs: [import(`shiki/langs/${language}.mjs`)],
      themes: [import("shiki/themes/github-dark.mjs")],
      engine: createOnigurumaEngine(import("shiki/wasm")),
    });
    return (text) => shiki.codeToHtml(text, { lang: language, theme: "github-dark" });
  },
};

function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const [name, language, file] = process.argv.slice(2);
const texts = JSON.parse(readFileSync(file, "utf8"));

const start = seconds();
const highlight = await highlighters[name](language);
// V8 puts off joining the pieces of a string until it is read.
const use = (text) => {
  const html = highlight(text);
  if (html.length < text.length / 2 || Number.isNaN(html.charCodeAt(html.length >> 1))) throw new Error("no HTML");
};
use(texts[0].slice(0, 2000));
const first = seconds() - start;

/** The median of at least three passes, and of as many as fit in a second. */
function timeOf(pieces) {
  const passes = [];
  for (const end = seconds() + 1; passes.length < 3 || seconds() < end;) {
    const before = seconds();
    pieces.forEach(use);
    passes.push(seconds() - before);
  }
  return passes.sort((a, b) => a - b)[passes.length >> 1];
}
console.log(JSON.stringify({ first, "one by one": timeOf(texts), "as one string": timeOf([texts.join("")]) }));
