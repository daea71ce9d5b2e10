let a = "x \(f(1, "y")) z\n" + b
           ^^ punctuation.interpolation
               ^ number
                  ^^^ string
                        ^ string
                         ^^ string.escape
                               ^ variable
let raw = ##"a "# \(no) \##(yes)"## + c
               ^^^^^^^^ string
                            ^^^ variable
                                      ^ variable
let quote = #"""# + d
            ^^^^^ string
                    ^ variable
/* a /* b */ c */ e
             ^ comment
                  ^ variable
let half = a/b/c + f(x)/2/y + a / b / c
            ^^^ !regexp
                       ^^^ !regexp
                                ^^^^^ !regexp
let found = text.contains(/a+"/) || #/x/y/# == z
                          ^^^^^ regexp
                                    ^^^^^^^ regexp
                                               ^ variable
reduce(1, /) + zip(/, /)
          ^^^^^^^^^^ !regexp
let n = [0x1.8p3, 1_000, 0..<9, pair.0.1]
         ^^^^^^^ number
                  ^^^^^ number
                          ^^^ operator
                                     ^ number
                                      ^ punctuation
let `class` = open + some
    ^^^^^^^ variable
              ^^^^ variable
let cut = "no closer
healed()
^^^^^^ function
