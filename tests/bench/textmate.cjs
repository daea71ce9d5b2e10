// vscode-textmate's side of the benchmark: node textmate.cjs c|python FILE prints seconds, as JSON.
// As in VS Code, each line's state is kept, and an edit re-lexes from its line until the states agree.
'use strict';
const fs = require('node:fs');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const SCREEN_LINES = 60;

async function load(language) {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')).buffer);
  const raw = JSON.parse(fs.readFileSync(`${process.env.TM_GRAMMARS}/grammars/${language}.json`, 'utf8'));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => (scope === raw.scopeName ? raw : null),
  });
  return registry.loadGrammar(raw.scopeName);
}

async function main(language, file) {
  const grammar = await load(language);
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  const states = [textmate.INITIAL];
  const tokens = [];

  // Lines past the screen are left for later, and those whose state is unchanged keep their tokens.
  function relex(first, end) {
    const start = process.hrtime.bigint();
    for (let line = first; line < end; line++) {
      const result = grammar.tokenizeLine2(lines[line], states[line]);
      tokens[line] = result.tokens;
      if (states[line + 1]?.equals(result.ruleStack)) break;
      states[line + 1] = result.ruleStack;
    }
    return Number(process.hrtime.bigint() - start) / 1e9;
  }

  const figures = { open: relex(0, lines.length) };
  if (language === 'python') {
    lines[0] = '"""' + lines[0];
    figures['far edit'] = relex(0, lines.length);
  } else {
    const keys = 2000;
    let times = [];
    for (let key = 0; key < 2 * keys; key++) {
      const line = Math.floor(((lines.length - SCREEN_LINES) * ((Math.floor(key / 2) * 617) % 1000)) / 1000);
      lines[line] = key % 2 === 0 ? 'x' + lines[line] : lines[line].slice(1);
      times.push(relex(line, line + SCREEN_LINES));
    }
    // The first round compiles the patterns that the edits lead to, and warms the JIT.
    times = times.slice(keys).sort((a, b) => a - b);
    figures.keystroke = times.reduce((a, b) => a + b) / keys;
    figures['median keystroke'] = times[keys / 2];
  }
  console.log(JSON.stringify(figures));
}

main(process.argv[2], process.argv[3]);
