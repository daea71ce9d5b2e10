// tree-sitter's side of the benchmark: tree-sitter c|python QUERY FILE prints seconds, as JSON.
// Highlighting is a parse, then the grammar's own highlight query over the lines in question.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <tree_sitter/api.h>

const TSLanguage* tree_sitter_c(void);
const TSLanguage* tree_sitter_python(void);

enum { kScreenLines = 60, kSpare = 8 };

static TSParser* parser;
static TSQuery* query;
static TSTree* tree;
static char* text;
static uint32_t size;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static char* readFile(const char* path, uint32_t* length) {
  FILE* file = fopen(path, "rb");
  if (file == NULL || fseek(file, 0, SEEK_END) != 0) exit(2);
  *length = (uint32_t)ftell(file);
  char* bytes = calloc(*length + kSpare, 1);
  rewind(file);
  if (bytes == NULL || fread(bytes, 1, *length, file) != *length) exit(2);
  fclose(file);
  return bytes;
}

static void highlight(uint32_t firstLine, uint32_t endLine) {
  TSQueryCursor* cursor = ts_query_cursor_new();
  ts_query_cursor_set_point_range(cursor, (TSPoint){firstLine, 0}, (TSPoint){endLine, 0});
  ts_query_cursor_exec(cursor, query, ts_tree_root_node(tree));
  TSQueryMatch match;
  uint32_t index;
  while (ts_query_cursor_next_capture(cursor, &match, &index)) {
  }
  ts_query_cursor_delete(cursor);
}

// Edits at the start of a line and highlights a screen. Moving the text is not timed.
static double edit(uint32_t line, uint32_t removed, const char* added, uint32_t screen) {
  uint32_t at = 0;
  for (uint32_t seen = 0; seen < line; ++at) seen += text[at] == '\n';
  const uint32_t length = (uint32_t)strlen(added);
  memmove(text + at + length, text + at + removed, size - at - removed);
  memcpy(text + at, added, length);
  size += length - removed;
  const double start = now();
  ts_tree_edit(tree,
               &(TSInputEdit){at, at + removed, at + length, {line, 0}, {line, removed}, {line, length}});
  TSTree* old = tree;
  tree = ts_parser_parse_string(parser, old, text, size);
  highlight(screen, screen + kScreenLines);
  const double seconds = now() - start;
  ts_tree_delete(old);
  return seconds;
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const bool isC = strcmp(argv[1], "c") == 0;
  const TSLanguage* language = isC ? tree_sitter_c() : tree_sitter_python();
  uint32_t length;
  uint32_t errorAt;
  TSQueryError error;
  const char* source = readFile(argv[2], &length);
  query = ts_query_new(language, source, length, &errorAt, &error);
  parser = ts_parser_new();
  if (query == NULL || !ts_parser_set_language(parser, language)) return 2;
  text = readFile(argv[3], &size);
  uint32_t lines = 1;
  for (uint32_t at = 0; at < size; ++at) lines += text[at] == '\n';

  const double start = now();
  tree = ts_parser_parse_string(parser, NULL, text, size);
  const double parsed = now();
  highlight(lines - kScreenLines, lines);
  const double shown = now();
  highlight(0, lines);
  printf("{\"open\": %g, \"whole\": %g, ", shown - start, parsed - start + now() - shown);
  if (!isC) return printf("\"far edit\": %g}\n", edit(0, 0, "\"\"\"", lines - kScreenLines)) < 0;
  double total = 0;
  for (uint32_t key = 0; key < 40; ++key) {
    const uint32_t line = (lines - kScreenLines) * (key / 2 * 617 % 1000) / 1000;
    total += edit(line, key % 2, key % 2 == 0 ? "x" : "", line);
  }
  return printf("\"keystroke\": %g}\n", total / 40) < 0;
}
