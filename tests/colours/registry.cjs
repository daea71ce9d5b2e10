// Sets up vscode-textmate for a job on standard input, whose `grammars` are files and whose `grammar` is a scope.
const fs = require('fs');
const textmate = require(process.env.TEXTMATE);
const oniguruma = require(process.env.ONIGURUMA);

const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

async function readJob() {
  const job = read(0);
  await oniguruma.loadWASM(fs.readFileSync(`${process.env.ONIGURUMA}/release/onig.wasm`).buffer);
  return { ...job, grammars: new Map(job.grammars.map(read).map((grammar) => [grammar.scopeName, grammar])) };
}

async function lexerFor(job, theme) {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => job.grammars.get(name) ?? null,
    theme,
  });
  return { lexer: await registry.loadGrammar(job.grammar), palette: registry.getColorMap() };
}

module.exports = { read, readJob, lexerFor, INITIAL: textmate.INITIAL };
