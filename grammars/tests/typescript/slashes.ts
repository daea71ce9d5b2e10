size! / 2 / f()! / a[0]!/b/c;
    ^ operator
      ^ operator
          ^ operator
                 ^ operator
                        ^ operator
                          ^ operator
a != /'/.test(s); ok = !/"/.test(s);
  ^^ operator
     ^^^ regexp
                        ^^^ regexp
if (armed && f(1)) /x"y/.test(line); let n = 2;
                   ^^^^^ regexp
                              ^^^^ variable
                                             ^ number
if (a) !/'/.test(s);
        ^^^ regexp
const rate = `${done/total} files/s`, m = 3;
                ^^^^ variable
                    ^ operator
                     ^^^^^ variable
                           ^^^^^^^^^ string
                                          ^ number
(x as number) / 2 / y;
              ^ operator
                  ^ operator
