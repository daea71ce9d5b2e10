resource "a" b {
^^^^^^^^ type.block
         ^^^ string.label
             ^ enumMember.label
  my-key = "$${c} $ 5%${f({ d = "}" })} # e"
  ^^^^^^ variable.declaration
            ^^^ string.escape
               ^^^^^^^ string
                      ^^ punctuation.interpolation
                        ^ function
                                ^^^ string
                                     ^ punctuation
                                      ^ punctuation.interpolation
                                       ^^^^^ string
  for = provider::time::parse(a.if.0.b) // c
  ^^^ variable.declaration
        ^^^^^^^^^^^^^^^^^^^^^ function
                                ^^ property
                                   ^ number
                                        ^^^^ comment
  list = [
    for a in b : {
    ^^^ keyword.control
          ^^ keyword.control
  }]
  type = list(string)
         ^^^^ type.builtin
              ^^^^^^ type.builtin
  text = <<-END
         ^^^^^^ string.delimiter
    "\n # END
    ^^^^^^^^^ string
    OTHER
    ^^^^^ string
    %{~ else ~}END
    ^^^ punctuation.interpolation
        ^^^^ keyword.control
             ^^ punctuation.interpolation
               ^^^ !string.delimiter
    END
    ^^^ string.delimiter
  bad = "\d" /* a */
  ^^^ variable.declaration
         ^^ error
             ^^^^^^^ comment
}
