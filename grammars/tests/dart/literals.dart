var a = 'x ${{'k': 1}['k']} $b.c \$d' + e;
                   ^ number
                            ^^ variable
                              ^^ string
                                 ^^ string.escape
                                        ^ variable
var raw = r'\' + f + r"""$g "" """ + h;
          ^^^^ string
                 ^ variable
                         ^^ string
                                     ^ variable
var block = '''it's
${i}''' + j;
  ^ variable
    ^^^ string
          ^ variable
/* a /* b */ c */ k;
             ^ comment
                  ^ variable
var n = [1_000, .5e3, 0xFF, 1.isEven, #plus];
         ^^^^^ number
                ^^^^ number
                      ^^^^ number
                              ^^^^^^ property
                                      ^^^^^ constant
show(on, part);
^^^^ function
     ^^ variable
         ^^^^ variable
var cut = 'no closer
healed();
^^^^^^ function
