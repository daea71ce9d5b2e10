#!/usr/bin/env guile
               ^^^^^ comment
-s "header
    ^^^^^^ comment
!#
#!r6rs
^^^^^^ keyword.directive
(f 1/2 -3.5e2 +i 1+2i 1@2 +inf.0 #xFF #e#b10)
   ^^^ number
       ^^^^^^ number
              ^^ number
                 ^^^^ number
                      ^^^ number
                          ^^^^^^ number
                                 ^^^^ number
                                      ^^^^^^ number
(f 1+ -x a.b |two ; words| x')
   ^^ variable
      ^^ variable
         ^^^ variable
             ^^^^^^^^^^^^^ variable
                           ^^ variable
(f #\( #\" #\; #\space #\x41 y)
   ^^^ string.char
       ^^^ string.char
           ^^^ string.char
               ^^^^^^^ string.char
                       ^^^^^ string.char
                             ^ variable
(f #t #false #:key 'name '(a) `(b ,@c))
   ^^ constant.builtin
      ^^^^^^ constant.builtin
             ^^^^^ constant
                    ^^^^ constant
                           ^ variable
                                  ^^ operator
(f #u8(1) #(a) #0=(b . #0#))
   ^^^^ punctuation
            ^ variable
               ^^^ label
                     ^ punctuation
                       ^^^ label
(f "a\x41;\" ; b
     ^^^^^ string.escape
          ^^ string.escape
             ^^^ string
c" d)
^^ string
   ^ variable
