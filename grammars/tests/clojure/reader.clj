[\" \; \( \newline x' a#]
 ^^ string.char
    ^^ string.char
       ^^ string.char
          ^^^^^^^^ string.char
                   ^^ variable
                      ^^ variable
[1/2 -3N 2r101 1.5M ##Inf -a]
 ^^^ number
     ^^^ number
         ^^^^^ number
               ^^^^ number
                    ^^^^^ number
                          ^^ variable
#_(a ")" [b]) kept
^^^^^^^^^^^^^ comment
              ^^^^ variable
#_ #_ :a 1 kept
      ^^^^ comment
           ^^^^ variable
#_ ^:private b kept
   ^^^^^^^^^^^ comment
               ^^^^ variable
#"\d\"" #inst "2020" ::c/d
^^^^^^^ regexp
        ^^^^^ decorator
              ^^^^^^ string
                     ^^^^^ constant.symbol
(defn ^:private area [w & more] #(if % 1))
 ^^^^ keyword
                ^^^^ function.declaration
                      ^ variable.parameter
                                  ^^ keyword.control
                                     ^ variable.parameter
