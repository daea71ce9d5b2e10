from shapes import Shape
^^^^ keyword.control.import
                   ^^^^^ type.guess
class Box(Shape):
^^^^^ keyword.declaration
          ^^^^^ type.inherited
    def __init__(self, size, *rest, label: str = "", depth: int = 1):
    ^^^ keyword.declaration
        ^^^^^^^^ function.declaration.special
                 ^^^^ variable.builtin.parameter
                       ^^^^ variable.parameter
                              ^^^^ variable.parameter
                                    ^^^^^ variable.parameter
                                                     ^^^^^ variable.parameter
        if not size: raise ValueError(Box(size=size))
        ^^ keyword.control
           ^^^ keyword.operator.logical
                     ^^^^^ keyword.control
                           ^^^^^^^^^^ type.library
                                      ^^^ type.call
                                          ^^^^ variable.parameter.named
                                               ^^^^ !variable.parameter
x = r"^(a|\.)+[^'\]]{2}\d"
    ^ string.regexp.delimiter
     ^ string.regexp.delimiter
      ^ string.regexp.special
       ^ string.regexp.group
         ^ string.regexp.or
          ^^ string.regexp.escape
             ^ string.regexp.quantifier
              ^^ string.regexp.class.bracket
                ^ string.regexp.class
                    ^^^ string.regexp.quantifier
                       ^^ string.regexp.special
x = [r'[', 1, r"[\"]", 2, R"(a)"]
           ^ number
                       ^ number
                            ^^^ !string.regexp
x = r"never closed[a]
      ^^^^^ string
y = 3
    ^ number
