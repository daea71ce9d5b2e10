@app.route("/")
^^^^^^^^^^ decorator
           ^^^ string
async def größe(self, scale: float = 1.0) -> None:
^^^^^ keyword
      ^^^ keyword
          ^^^^^ function
                ^^^^ variable.builtin
                             ^^^^^ type.builtin
                                          ^^ operator
                                             ^^^^ constant.builtin
    total = len(self.items) @ weights.scaled(MAX_SIZE)
    ^^^^^ variable
            ^^^ function.builtin
                     ^^^^^ property
                            ^ operator
                                      ^^^^^^ method
                                             ^^^^^^^^ constant
    order(type=kind, id=7).print(...)
    ^^^^^ function
          ^^^^ variable
                     ^^ variable
                           ^^^^^ method
                                 ^^^ constant.builtin
class Shelf(Base): pass
      ^^^^^ class
            ^^^^ type
                   ^^^^ keyword
from . import sibling
       ^^^^^^ keyword
match command.split():
^^^^^ keyword
    case [first, *rest] if rest: pass
    ^^^^ keyword
                        ^^ keyword
    case {"kind": 1} | None:
    ^^^^ keyword
    case _:
    ^^^^ keyword
match = match(case)
^^^^^ variable
        ^^^^^ function
              ^^^^ variable
for case in match if match else type: pass
    ^^^^ variable
            ^^^^^ variable
                     ^^^^^ variable
                                ^^^^ !keyword
type Pair[T] = tuple[T, T]
^^^^ keyword
               ^^^^^ type.builtin
lazy import json
^^^^ keyword
lazy = cost $ 2
^^^^ variable
            ^ error
sizes = 1_000, 0xFF_FF, 0o17, 0b10, 1.e-3j, .5, 1if x else 2
        ^^^^^ number
               ^^^^^^^ number
                        ^^^^ number
                              ^^^^ number
                                    ^^^^^^ number
                                            ^^ number
                                                ^ number
                                                 ^^ keyword
