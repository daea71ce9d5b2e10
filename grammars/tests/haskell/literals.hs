a = f' x' 'c' '"' '\''
    ^^ variable
       ^^ variable
          ^^^ string.char
              ^^^ string.char
                   ^^ string.escape
a = g 'name ''T '[Int]
       ^^^^ variable
              ^ type
                  ^^^ type
a = "x\SOH\^A\1234\&-- y"
      ^^^^ string.escape
          ^^^ string.escape
             ^^^^^ string.escape
                  ^^ string.escape
                    ^^^^^ string
a = "gap\
    \" ++ b
    ^^ string
          ^ variable
a = """
  "text" -- here
  ^^^^^^^^^^^^^^ string
  """ <> b
         ^ variable
a = "open
b = [1..9]
^ function
     ^ number
      ^^ operator
        ^ number
a = [1_000, 0xFF, 0b11, 2.5e-3, 0x1.8p1, 3#]
     ^^^^^ number
            ^^^^ number
                  ^^^^ number
                        ^^^^^^ number
                                ^^^^^^^ number
                                         ^^ number
a = [sql|it's "text|] b
         ^^^^^^^^^^^^ string
                      ^ variable
a = [x|x<-xs] ++ [y|ok y] ++ [z||w]
          ^^ variable
                    ^^ variable
                                 ^ variable
a = [e|f 1|]
       ^ variable
         ^ number
