def move(from, *rest, to = 1)
^^^ keyword.declaration
    ^^^^ function.declaration
         ^^^^ variable.parameter
                ^^^^ variable.parameter
                      ^^ variable.parameter
  total = Shapes::Box.new(size: @size) unless a or b
  ^^^^^ variable.declaration
          ^^^^^^ type.object
                ^^ punctuation.namespace
                          ^^^^ property.key
                                ^^^^^ property.sigil
                                       ^^^^^^ keyword.control
                                                ^^ keyword.operator.logical
  each { |key, value| key | value }
          ^^^ variable.parameter
               ^^^^^ variable.parameter
                            ^^^^^ !variable.parameter
  x = /^(a|b)+$/, %r|a+|, 5
       ^ regexp.anchor
        ^ regexp.group
          ^ regexp.or
             ^ regexp.quantifier
                          ^ number
end
