// Starts the engines, and gives the page's controls their meanings.
import { counted, element, onClick, show, showFailures } from "./dom";
import { startEngine } from "./engine";
import { onFile, save } from "./files";
import { Playground } from "./playground";
import { startNames } from "./starts";

showFailures();
const [grammar, text, tools] = await Promise.all([startEngine(), startEngine(), startEngine()]);
await grammar.useBundled("jsonc");
document.head.append(Object.assign(document.createElement("style"), { textContent: await tools.styleSheet() }));
const playground = new Playground({ grammar, text, tools });

async function followLink(): Promise<void> {
  show("notice", "");
  await playground.follow(location.hash).catch(reportError);
}

const starts = element("start", HTMLSelectElement);
starts.append(...startNames.map((name, index) => new Option(index === 0 ? `${name} (tutorial)` : name, name)));
starts.addEventListener("change", () => void playground.startFrom(starts.value));

onFile("open", (name, content) => playground.open(name, content));
onClick("grow", () => playground.repeatText(50_000_000));

onFile("import", async (name, content) => {
  show("notice", `Importing ${name}…`);
  const imported = await tools.importTextMate(content, name);
  await playground.replaceGrammar(imported.grammar);
  const count = imported.warnings.length;
  if (count === 0) show("notice", `Imported ${name}.`);
  else show("notice", `Imported ${name}. Its comments mark ${counted(count, "difference")} from TextMate.`, "warning");
});

onClick("save", () => {
  const source = playground.grammar.text.toString();
  save(`${/"name"\s*:\s*"([\w+-]+)"/.exec(source)?.[1] ?? "grammar"}.json`, source);
});

onClick("share", async () => {
  const leftOut = await playground.relink();
  if (!isSecureContext) throw new Error("This page may not use the clipboard. Copy the address instead.");
  await navigator.clipboard.writeText(location.href);
  if (leftOut.length === 0) show("notice", "Copied the link.");
  else show("notice", `Copied the link, without the ${leftOut.join(" or the ")}: too large.`, "warning");
});

addEventListener("popstate", () => void followLink());
await followLink();
document.querySelector("main")?.removeAttribute("inert");
