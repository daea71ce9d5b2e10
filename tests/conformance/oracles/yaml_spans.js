// The comments and scalars of YAML files, by the yaml package, whose folder is the argument.
// Keys are names unless quoted, and a scalar's indentation and line ends count only inside quotes.
'use strict';

const answer = require('./answer.cjs');
const yaml = require(process.argv[2]);

// YAML 1.2 reads these as strings and 1.1 as numbers, and a file seldom says which it is.
const OLDER_NUMBER = /^[-+]?(0b[01_]+|0[xo][\da-fA-F_]+|\d[\d_]*(\.[\d_]*)?([eE][-+]?\d+)?)$/;

function addLines(spans, offset, source, line) {
  for (const { 0: text, index } of source.matchAll(line)) {
    spans.push([offset + index, offset + index + text.length, 'string']);
  }
}

function read(text) {
  const documents = yaml.parseAllDocuments(text, { uniqueKeys: false });
  if (documents.some((document) => document.errors.length > 0)) return null;

  const spans = [];
  let tokens = 0;
  const walk = (node, isKey) => {
    if (typeof node !== 'object' || node === null) return;
    const { type, offset, source } = node;
    if (source !== undefined && type !== 'space' && type !== 'newline') tokens += 1;
    if (type === 'comment' || type?.endsWith('quoted-scalar')) {
      spans.push([offset, offset + source.length, type === 'comment' ? 'comment' : 'string']);
    } else if (type === 'block-scalar') {
      const header = node.props.at(-1);
      addLines(spans, header.offset + header.source.length, source, /[^ \r\n][^\r\n]*/g);
    } else if (type === 'scalar' && !isKey) {
      const tag = documents[0].schema.tags.find((candidate) => candidate.test?.test(source))?.tag;
      if (tag === undefined && !OLDER_NUMBER.test(source)) {
        addLines(spans, offset, source, /[^ \t\r\n]([^\r\n]*[^ \t\r\n])?/g);
      } else if (!/null|bool/.test(tag)) {
        spans.push([offset, offset + source.length, tag ? 'number' : 'unknown']);
      }
    }
    const hasColon = node.sep?.some((token) => token.type === 'map-value-ind');
    for (const [name, child] of Object.entries(node)) walk(child, name === 'key' && hasColon);
  };
  for (const node of new yaml.Parser().parse(text)) walk(node, false);
  return { tokens, spans };
}

answer(read);
