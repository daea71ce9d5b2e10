// The Node oracles' side of language.program: paths come on standard input, and each gets a line of JSON.
const fs = require('node:fs');

module.exports = function answer(read) {
  for (const path of fs.readFileSync(0, 'utf8').split('\n').filter(Boolean)) {
    console.log(JSON.stringify(read(fs.readFileSync(path, 'utf8'), path)));
  }
};
