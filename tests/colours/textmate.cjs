// Reads {grammars, themes, grammar, texts} on standard input: two lists of files, a scope name, and texts.
// For each text it prints a line: the runs that vscode-textmate cuts it into, without its line ends, as
// [length in code points, scopes, [colour under each theme]].
const { lexerFor, read, readJob, INITIAL } = require('./registry.cjs');

function painterFor(themeFile, job) {
  const { colors, tokenColors } = read(themeFile);
  return lexerFor(job, { settings: [{ settings: { foreground: colors['editor.foreground'] } }, ...tokenColors] });
}

// For each line, a function from a column to its colour. Bits 15 to 23 of a token index the palette.
function coloursOf(lines, { lexer, palette }) {
  let stack = INITIAL;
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
  let stack = INITIAL;
  return lines.flatMap((line, row) => {
    const { tokens, ruleStack } = painters[0].lexer.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [
      [...line.slice(startIndex, endIndex)].length, scopes.join(' '), colours.map((each) => each[row](startIndex)),
    ]);
  });
}

async function main() {
  const job = await readJob();
  const painters = await Promise.all(job.themes.map((theme) => painterFor(theme, job)));
  for (const text of job.texts) console.log(JSON.stringify(runsOf(text, painters)));
}

main();
