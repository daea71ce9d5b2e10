a ; note
  ^^^^^^ comment
#| a #| b |# c |# d
             ^^^^ comment
                  ^ variable
(f #;a b)
   ^^^ comment
       ^ variable
(f #; #; a b c)
           ^ comment
             ^ variable
#;'(a ")" #\) ; )
   (b)) c
   ^^^^ comment
        ^ variable
(f #;"a b" #;#(1 2) #;#t c)
     ^^^^^ comment
             ^^^^^^ comment
                      ^^ comment
                         ^ variable
