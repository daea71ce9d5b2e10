mean = (total / count + s).replace(/x+/, '');
              ^ operator
                ^^^^^ variable
                                   ^^^^ regexp
half = '10' / two / 5 + `8` / a / /r/ / 2;
       ^^^^ string
            ^ operator
                  ^ operator
                    ^ number
                            ^ operator
                                ^ operator
                                      ^ operator
a[0] / b / f(x) / c / this / null / 1. / 2;
     ^ operator
         ^ operator
                ^ operator
                    ^ operator
                           ^ operator
                                  ^ operator
                                       ^ operator
i++ / j-- / k; n /= 2; m = /=/g;
    ^ operator
          ^ operator
                 ^^ operator
                           ^^^^ regexp
o.return / o?.typeof / o.#in / o.if(x) / 2 / g;
         ^ operator
                     ^ operator
                             ^ operator
                                       ^ operator
                                           ^ operator
x /* c */ / y / z; x = /* c */ /y'/;
          ^ operator
              ^ operator
                               ^^^^ regexp
get / set / async / let / of/2/i.width;
    ^ operator
          ^ operator
                  ^ operator
                        ^ operator
                            ^ operator
                              ^ operator
return /a"/; typeof /b'/; yield /c/; await /d/; [.../e/.exec(s)];
       ^^^^ regexp
                    ^^^^ regexp
                                ^^^ regexp
                                           ^^^ regexp
                                                    ^^^ regexp
f(/[/'\]]+/, /\/\//, /[[a-z]--[x]]/v, 7);
  ^^^^^^^^^ regexp
             ^^^^^^ regexp
                     ^^^^^^^^^^^^^^^ regexp
                                      ^ number
r = /\d+\p{Lu}[\u{1F600}]\k<n>/dgu;
     ^^ regexp.escape
       ^ regexp
        ^^^^^^ regexp.escape
               ^^^^^^^^^ regexp.escape
                         ^^^^^ regexp.escape
                              ^^^^ regexp
if (ready) /it's/g; done = 1;
^^ keyword
           ^^^^^^^ regexp
                    ^^^^ variable
                           ^ number
while (f(a, (')')) > b / 2) /"/.lastIndex++;
       ^ function
             ^^^ string
                       ^ operator
                         ^ number
                            ^^^ regexp
for await (const x of xs) /`/[name](x);
           ^^^^^ keyword
                          ^^^ regexp
if (/a/.test(`${s}`)) /b'/.test(s);
    ^^^ regexp
                      ^^^^ regexp
if (a) (b) / c / d;
           ^ operator
               ^ operator
for (const m of /x/g.exec(s)) {}
             ^^ keyword
                ^^^^ regexp
function f() {} /'/.test(s); {}/ a/.test(s);
                ^^^ regexp
                               ^^^^ regexp
n = { valueOf() {} } / 2 / 3;
                     ^ operator
                         ^ operator
a = b
/hi/g.exec(c);
^ operator
 ^^ variable
   ^ operator
if (a) {}
/ b/; {} / c/;
^^^^ regexp
         ^^^^ regexp
