[?", ?#, ?\n, valid?(x)]
 ^^ string.char
     ^^ string.char
         ^^^ string.char
              ^^^^^^ function
[do: :ok, "a b": :+, end: 1_0.0e3]
 ^^^ constant.symbol
     ^^^ constant.symbol
          ^^^^^ string
                 ^^ constant.symbol
                     ^^^^ constant.symbol
                          ^^^^^^^ number
"a #{%{b: "c"}.b} \#{d}"
   ^^ punctuation.interpolation
          ^^^ string
                  ^^ string.escape
                    ^^^^ string
~S(#{a) <> ~w[b c]a <> ~r/\/"/iu
^^^^^^^ string
           ^^^^^^^^ string
                       ^^^^^^^^^ regexp
@doc ~S"""
^^^^ decorator
A """ inside, and #{
      ^^^^^^^^^^^^^^ string.doc
"""
def first(range), do: range.end
    ^^^^^ function.declaration
          ^^^^^ variable.parameter
                            ^^^ property
&(&1 in 1..9//2)
  ^^ variable.parameter
     ^^ operator
        ^ number
         ^^ operator
