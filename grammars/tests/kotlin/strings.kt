"Hi $name, ${list.map { "<$it>" }}! \$5 $" + a
 ^^ string
    ^^^^^ variable
           ^^ punctuation.interpolation
                  ^^^ variable
                        ^^ string
                                ^ !punctuation.interpolation
                                 ^ punctuation.interpolation
                                  ^ string
                                    ^^ string.escape
                                        ^^ string
                                             ^ variable
"$${price}"
^^ string
  ^^ punctuation.interpolation
"""C:\ "quoted" ${1}
     ^ !string.escape
       ^^^^^^^^ string
                  ^ number
// text"""" + b
^^^^^^^^^^^ string
              ^ variable
$$"$a ${b} $$c $$${d}" + e
^^^^^^^^^^ string
           ^^^ variable
               ^ string
                ^^^ punctuation.interpolation
                         ^ variable
$$"""${a} $${2}""" + '$' + '\''
     ^^^^ string
             ^ number
                     ^^^ string.char
                            ^^ string.escape
val s = "never closed
val t = 1
^^^ keyword
