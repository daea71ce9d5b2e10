"""Builds a flex and a re2c lexer from rules.json, so that all three run the same rules."""

import json
import re
import subprocess
from pathlib import Path

RULES = Path(__file__).with_name("rules.json")

# Tokens are written as Ropelight writes them, and given to a sink that the compiler cannot see into.
PRELUDE = """
#include <stddef.h>
#include <string.h>
typedef struct { unsigned begin, end; const char *kind; } Token;
static Token batch[4096];
static size_t total;
static void count(const Token *tokens, size_t size) { (void)tokens; total += size; }
void (*volatile sink)(const Token *, size_t) = count;
#define EMIT(from, to, kind) \\
  { batch[used++] = (Token){from, to, kind}; if (used == 4096) { sink(batch, used); used = 0; } }
"""

FLEX = """%option noyywrap nounput noinput 8bit never-interactive
%{
PRELUDE
static char *base;
#define YY_DECL static int scan(void)
#define TOKEN(kind) EMIT(yytext - base, yytext - base + yyleng, kind)
%}
%%
  size_t used = 0;
RULES
.|\\n TOKEN("error")
<<EOF>> { sink(batch, used); return 0; }
%%
/* flex writes into its input and wants two NULs after it. The copy is made once, and not in each pass. */
size_t lex(const char *text, size_t size) {
  if (!base) memcpy(base = calloc(size + 2, 1), text, size);
  total = 0;
  YY_BUFFER_STATE buffer = yy_scan_buffer(base, size + 2);
  scan();
  yy_delete_buffer(buffer);
  return total;
}
"""

RE2C = """PRELUDE
#define TOKEN(kind) EMIT(start - base, YYCURSOR - base, kind)
size_t lex(const char *text, size_t size) {
  const unsigned char *base = (const unsigned char *)text, *YYCURSOR = base, *YYMARKER, *start;
  size_t used = total = 0;
  (void)size;
  for (;;) {
    start = YYCURSOR;
    /*!re2c
    re2c:yyfill:enable = 0;
    re2c:define:YYCTYPE = "unsigned char";
RULES
    [\\x00] { sink(batch, used); return total; }
    * { TOKEN("error") continue; }
    */
  }
}
"""


def translate(pattern: str) -> str:
    """Both tools read classes and operators as we do. Other characters become classes of one."""
    def piece(found: re.Match[str]) -> str:
        text = found[0]
        if text.startswith("["):
            # NUL ends re2c's input. Hexadecimal keeps the */ that would end its block out of classes.
            return re.sub(r"[*/]", lambda c: f"\\x{ord(c[0]):02x}", text).replace("[^", "[^\\x00", 1)
        return text if text in "()|*+?" else f"[\\x{ord(text[-1]):02x}]"

    return re.sub(r"\[(?:\\.|[^\]])*\]|\\?.", piece, pattern)


def build(folder: Path) -> None:
    """Leaves flex.so, re2c.so and rules.json in the folder."""
    text = RULES.read_text()
    (folder / RULES.name).write_text(text)
    rules = [(translate(rule.get("match") or "|".join(rule["words"])),
              f'TOKEN("{rule["token"]}")' if "token" in rule else "")
             for rule in json.loads(text[text.index("\n{"):])["modes"]["main"]["rules"]]
    for tool, flag, template, after in (("flex", "-Cf", FLEX, ""), ("re2c", "-b", RE2C, "continue;")):
        lines = "\n".join(f"{pattern} {{ {action} {after} }}" for pattern, action in rules)
        (folder / f"{tool}.in").write_text(template.replace("PRELUDE", PRELUDE).replace("RULES", lines))
        subprocess.run([tool, flag, "-o", f"{tool}.c", f"{tool}.in"], cwd=folder, check=True)
        subprocess.run(["gcc", "-O2", "-shared", "-fPIC", "-Wl,-Bsymbolic", "-fno-semantic-interposition",
                        "-o", f"{tool}.so", f"{tool}.c"], cwd=folder, check=True)
