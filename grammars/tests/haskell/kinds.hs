module Shapes (Shape(..), area) where
^^^^^^ keyword.control.import
       ^^^^^ !type.constructor
                          ^^^^ variable.function
data Shape a = Circle a
^^^^ keyword.declaration
     ^^^^^ !type.constructor
           ^ variable.type
               ^^^^^^ type.constructor
area :: Shape a -> Double
^^^^ function.declaration
        ^^^^^ !type.constructor
              ^ variable.type
                   ^^^^^^ type.builtin
area s = case s of Circle r -> r
^^^^ function.equation
         ^^^^ keyword.control
                   ^^^^^^ type.constructor
