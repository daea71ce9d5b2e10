0x1.8p-3f 1e+9 .5 0b1010'0101 12uwb 0777L
^^^^^^^^^ number
          ^^^^ number
               ^^ number
                  ^^^^^^^^^^^ number
                              ^^^^^ number
                                    ^^^^^ number
n = 4'096; return n-1;
    ^^^^^ number
           ^^^^^^ keyword
                   ^ operator
                    ^ number
u8"a\tb\x41\u00e9" L'\'' '"' U'x'
^^^^ string
    ^^ string.escape
       ^^^^^^^^^^ string.escape
                   ^^ string.char
                     ^^ string.escape
                         ^^^ string.char
                             ^^^^ string.char
printf("%-5lld%% /* no */ 100%", x);
^^^^^^ function
        ^^^^^^^^ string.placeholder
                 ^^^^^^^^^^^^^^ string
                                 ^ variable
s = "one \
two"; t = "\\"; u
^^^^ string
      ^ variable
           ^^ string.escape
                ^ variable
case'a': break;
^^^^ keyword
    ^^^ string.char
         ^^^^^ keyword
