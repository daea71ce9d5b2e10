f() -> [$", $%, $\^A, $ , 'it\'s'].
^ function.declaration
        ^^ string.char
            ^^ string.char
                ^^^^ string.char
                          ^^^^^^^ constant.symbol
g() -> 16#FF + 1_000 + 2.5e-3 + 1.
       ^^^^^ number
               ^^^^^ number
                       ^^^^^^ number
                                ^ number
                                 ^ punctuation
h() -> io:format("~p \"%\"", [?M]).
       ^^ namespace
          ^^^^^^ function
                  ^^ string.placeholder
                     ^^ string.escape
                       ^ string
                              ^^ macro
i() -> {~S"a\", ~b[c\]], R#user.name}.
        ^^^^^^ string
                ^^^^^^^ string
                           ^^^^ struct
                                ^^^^ property
j() -> """"
    """
    ^^^ string
    """", fun k/1.
    ^^^^ string
          ^^^ keyword
              ^ function
-spec l(maybe) -> ok.
^^^^^ keyword.directive
      ^ function.declaration
        ^^^^^ constant.symbol
