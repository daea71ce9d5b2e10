// Reads {grammars, themes, grammar, texts} on standard input: two lists of files, a scope name, and texts.
// For each text it prints a line: the runs that vscode-textmate cuts it into, without its line ends, as
// [length in code points, scopes, [colour under each theme]].
const fs = require('fs');
const textmate = require(process.env.TEXTMATE);
const oniguruma = require(process.env.ONIGURUMA);

const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

async function painterFor(themeFile, grammars, scope) {
  const { colors, tokenColors } = read(themeFile);
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => grammars.get(name) ?? null,
    theme: { settings: [{ settings: { foreground: colors['editor.foreground'] } }, ...tokenColors] },
  });
  return { lexer: await registry.loadGrammar(scope), palette: registry.getColorMap() };
}

// For each line, a function from a column to its colour. Bits 15 to 23 of a token index the palette.
function coloursOf(lines, { lexer, palette }) {
  let stack = textmate.INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = lexer.tokenizeLine2(line, stack);
    stack = ruleStack;
    return (column) => {
      let at = 0;
      while (at + 2 < tokens.length && tokens[at + 2] <= column) at += 2;
      return palette[(tokens[at + 1] >>> 15) & 511].toLowerCase();
    };
  });
}

function runsOf(text, painters) {
  const lines = text.split('\n');
  const colours = painters.map((painter) => coloursOf(lines, painter));
  let stack = textmate.INITIAL;
  return lines.flatMap((line, row) => {
    const { tokens, ruleStack } = painters[0].lexer.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [
      [...line.slice(startIndex, endIndex)].length, scopes.join(' '), colours.map((each) => each[row](startIndex)),
    ]);
  });
}

async function main() {
  const job = read(0);
  await oniguruma.loadWASM(fs.readFileSync(`${process.env.ONIGURUMA}/release/onig.wasm`).buffer);
  const grammars = new Map(job.grammars.map(read).map((grammar) => [grammar.scopeName, grammar]));
  const painters = await Promise.all(job.themes.map((theme) => painterFor(theme, grammars, job.grammar)));
  for (const text of job.texts) console.log(JSON.stringify(runsOf(text, painters)));
}

main();
