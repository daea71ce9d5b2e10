a' * b[1]'' + 'c' + '\''
 ^ operator
         ^^ operator
              ^^^ string.char
                    ^^^^ string.char
v[i:n] == :n ? 1:2 : x::Int
   ^ operator
    ^ variable
          ^^ constant.symbol
                        ^^^ type
push!(v, a!=b)
^^^^^ function
         ^ variable
          ^^ operator
2x + 1f-3 + 0x1p2 + 1_000
^ number
 ^ variable
     ^^^^ number
            ^^^^^ number
                    ^^^^^ number
"a $b $(f("c", (1))) \$d"
   ^^ variable
      ^^ punctuation.interpolation
          ^^^ string
                ^ number
                     ^^ string.escape
                       ^^ string
raw"$(a\"" * r"\d$"i
^^^ macro
   ^^^^^^^ string
             ^^^^^^^ regexp
"""a "b" c""" * `ls $dir`
^^^^^^^^^^^^^ string
                ^^^ string
                    ^^^^ variable
#= a #= b =# c =# α ≤ ∇f
             ^^^^ comment
                  ^ variable
                    ^ operator
                      ^^ variable
@time mutable struct Cell end
^^^^^ macro
      ^^^^^^^^^^^^^^ keyword
                     ^^^^ type.declaration
