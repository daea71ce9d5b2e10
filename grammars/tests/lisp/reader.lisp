(list #\" #\; #\( #\Space)
 ^^^^ function.builtin
      ^^^ string.char
          ^^^ string.char
              ^^^ string.char
                  ^^^^^^^ string.char
(1+ 1/2 -1.5d0 #b101 10. 2nd)
 ^^ operator
    ^^^ number
        ^^^^^^ number
               ^^^^^ number
                     ^^^ number
                         ^^^ variable
|a "b; c| a\"b :key
^^^^^^^^^ variable
          ^^^^ variable
               ^^^^ constant.symbol
#| a #| b |# c |# kept
             ^^^^ comment
                  ^^^^ variable
#+sbcl (format t "~a \" ;")
^^^^^^ keyword.directive
               ^ constant.builtin
                  ^^ string.placeholder
                     ^^ string.escape
                        ^^ string
(DEFUN area (w &optional h) #'car)
 ^^^^^ keyword
       ^^^^ function.declaration
             ^ variable.parameter
               ^^^^^^^^^ keyword.modifier
                              ^^^ function
