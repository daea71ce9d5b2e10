line = f'cost {prices['a#b']} each' + more
       ^^^^^^ string
              ^ punctuation.interpolation
               ^^^^^^ variable
                      ^^^^^ string
                            ^ punctuation.interpolation
                              ^^^^^ string
                                      ^^^^ variable
line = f"{f"{f"{depth}"}"} {{braces}}" + more
                ^^^^^ variable
                           ^^ string.escape
                             ^^^^^^ string
                                         ^^^^ variable
line = t"{value!r:>{width}.2f} {a != b} {n=}"
       ^^ string
               ^^^^ string.placeholder
                    ^^^^^ variable
                          ^^^ string.placeholder
                                  ^^ operator
                                          ^ operator
line = f"{items[1:2]} { {1: 2}[1] } {(n := 3)} {n:=5} {n:'^9}" + more
                  ^ number
                            ^ number
                                        ^^ operator
                                                 ^^^ string.placeholder
                                                        ^^^^ string.placeholder
                                                                 ^^^^ variable
line = rf"\d{count}\{other}" + f"\N{BULLET}{'\n'.join(rows)}"
          ^^ !string.escape
             ^^^^^ variable
                     ^^^^^ variable
                                 ^^^^^^^^^^ string.escape
                                             ^^ string.escape
                                                      ^^^^ variable
line = f"sum {
    first +  # a comment }"
    ^^^^^ variable
             ^^^^^^^^^^^^^^ comment
    second
    if ready else
    third
    ^^^^^ variable
} done"
^ punctuation.interpolation
  ^^^^^ string
page = f"""<b>{title}</b> " {
    body("""x""")}
    ^^^^ function
         ^^^^^^^ string
""" + more
^^^ string
      ^^^^ variable
typing = f"open {call(value
next_line = {1: 2}
^^^^^^^^^ variable
                ^ number
                 ^ !punctuation.interpolation
typing = f"open {"
def healed(): pass
^^^ keyword
typing = f"open {value:"
healed = 1
^^^^^^ variable
