// Reads {grammars, grammar, text} on standard input, and prints the seconds of CPU that vscode-textmate takes
// to tokenize the text. A first pass, in which it compiles its patterns, is not counted.
const { lexerFor, readJob, INITIAL } = require('../colours/registry.cjs');

function secondsFor(lexer, lines) {
  const start = process.cpuUsage();
  lines.reduce((stack, line) => lexer.tokenizeLine2(line, stack).ruleStack, INITIAL);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

async function main() {
  const job = await readJob();
  const { lexer } = await lexerFor(job);
  const lines = job.text.split('\n');
  secondsFor(lexer, lines);
  console.log(Math.min(secondsFor(lexer, lines), secondsFor(lexer, lines)));
}

main();
