@"C:\" + a + @"say ""hi""
^^^^^^ string
         ^ variable
                   ^^ string.escape
#text" + "{0:F2}\n"u8 + '\''
^^^^^^ string
          ^^^^^^ string.placeholder
                ^^ string.escape
                  ^^^ string
                         ^^ string.escape
$"{{a}} {b,5:yyyy'/'MM} {(c ? "}" : d)}" + e
  ^^ string.escape
    ^ string
        ^ punctuation.interpolation
           ^ number
            ^^^^^^^^^^ string.placeholder
                              ^^^ string
                                  ^ punctuation
                                    ^ variable
                                      ^ punctuation.interpolation
                                           ^ variable
$@"\{new[] { 1 }[0]}""" + f
   ^ string
     ^^^ keyword
                 ^ number
                   ^ punctuation.interpolation
                    ^^^ string
                          ^ variable
"""a "b" \""" + g + "" + h
^^^^^^^^^^^^^ string
                ^ variable
                         ^ variable
""""
  """ // text
  ^^^^^^^^^^^ string
  """" + i
         ^ variable
$"""{1}""" + $$"""{a} {{{2}}}""" + $$$"""{{b}} {{{3}}}""" + j
     ^ number
                  ^^^^^ string
                       ^^ punctuation.interpolation
                          ^^ punctuation.interpolation
                            ^ string
                                         ^^^^^ string
                                                  ^ number
                                                            ^ variable
s = $"never closed
t = """never closed
^ variable
return;
^^^^^^ keyword
u = $"{never.Closed;
class After {}
^^^^^ keyword
      ^^^^^ type
             ^ !punctuation.interpolation
