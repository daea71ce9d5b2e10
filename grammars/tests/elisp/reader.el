(list ?" ?\; ?\( ?\C-\M-a ?\^I even?)
      ^^ string.char
         ^^^ string.char
             ^^^ string.char
                 ^^^^^^^^ string.char
                          ^^^^ string.char
                               ^^^^^ variable
[1.0e+INF #xFF 1/2 a|b] ; c
 ^^^^^^^^ number
          ^^^^ number
               ^^^ variable
                   ^^^ variable
                        ^^^ comment
(message "%s `car' \N{BULLET}")
          ^^ string.placeholder
             ^^^^^ string.reference
                   ^^^^^^^^^^ string.escape
(cl-defun area (w &key h) 'done)
 ^^^^^^^^ keyword
          ^^^^ function.declaration
                ^ variable.parameter
                           ^^^^ constant.symbol
