import kotlin.io.Path
       ^^^^^^ variable.import
              ^^ property.import
                 ^^^^ type.import
private class Tally(val n: Int)
^^^^^^^ keyword.modifier
        ^^^^^ keyword.declaration
              ^^^^^ type.declaration
                    ^^^ keyword.declaration
if (x !is Box) return items.map { Box(it) }
^^ keyword.control
      ^^^ keyword.operator
                            ^^^ property.function
                                  ^^^ type.call
                                      ^^ variable.builtin.implicit
repeat { "$n" }
^^^^^^ variable.function
          ^^ variable.sigil
