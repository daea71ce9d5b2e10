let times = (*) 2 x'
            ^^^ !comment
                ^ number
                  ^^ variable
(* a (* b *) "*)" c *) d
                  ^ comment
                       ^ variable
f 'a' '"' '\'' (e: 'T) g
  ^^^ string.char
      ^^^ string.char
          ^^^^ string.char
                   ^^ typeParameter
                       ^ variable
f @"\" """a "b" \""" h
  ^^^^ string
            ^^^ string
                     ^ variable
f $"{{x}} {i + 1:N2}" $$"""{y} {{j}}""" k
    ^^ string.escape
           ^ variable
                ^^^ string.placeholder
                           ^^^ string
                                 ^ variable
                                        ^ variable
f [1..2] 3. 0xFFuy 1.5e3M ``a b``
    ^^ operator
         ^^ number
            ^^^^^^ number
                   ^^^^^^ number
                          ^^^^^^^ variable
f "two
lines" m
^^^^^^ string
       ^ variable
