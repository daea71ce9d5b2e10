x <- c(1L, .5, 1e-3, 0x1Fp2, 2i)
  ^^ operator.assignment
       ^^ number
           ^^ number
               ^^^^ number
                     ^^^^^^ number
                             ^^ number
r"(a "b" \)" + R'--[a]' ]--' + 1
^^^^^^^^^^^^ string
               ^^^^^^^^^^^^^ string
                               ^ number
"a\u{e9} # b" # c
  ^^^^^^ string.escape
         ^^^^ string
              ^^^ comment
`it's #1` %'% is.na.2
^^^^^^^^^ variable
          ^^^ operator
              ^^^^^^^ variable
f <- \(a, ...) g(key = ..1, a == NA_real_)
^ function.declaration
     ^ keyword
       ^ variable.parameter
                 ^^^ variable.parameter.named
                       ^^^ variable.builtin
                                 ^^^^^^^^ constant.builtin
base::sum(d$if.any, o@slot) |> h()
^^^^ namespace
            ^^^^^^ property
                      ^^^^ property
                            ^^ operator
#' @param x It's a number.
   ^^^^^^ comment.doc.tag
          ^ comment.doc.parameter
            ^^^^ comment.doc
