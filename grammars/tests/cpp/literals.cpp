auto n = 1'024; return 0xFF'FF + 'a';
         ^^^^^ number
                ^^^^^^ keyword
                       ^^^^^^^ number
                                 ^^^ string.char
a = R"x(f(")")x"; b = 7;
    ^^^^^^^^^^^^ string
                  ^ variable
                      ^ number
f(R"(a)","b",c);
  ^^^^^^ string
        ^ punctuation
         ^^^ string
             ^ variable
u8R"--(\n )-" // text
       ^^ !string.escape
              ^^^^^^^ string
)--"sv + d
^^^^^^ string
         ^ variable
R""(a)" )"" e
^^^^^^^^^^^ string
            ^ variable
TR"(" f
^^ !string
      ^ variable
"a"s 12_km 'c'_u 5ms "%"PRId64 "x"size
^^^^ string
     ^^^^^ number
           ^^^^^ string
                 ^^^ number
                        ^^^^^^ !string
                                  ^^^^ variable
"\N{EM DASH}\x{41}\o{17}"
 ^^^^^^^^^^^^^^^^^^^^^^^ string.escape
// spliced \
too
^^^ comment
R"(never closed
int hidden;
^^^^^^^^^^^ string
