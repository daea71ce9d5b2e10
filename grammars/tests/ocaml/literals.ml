(* a (* b *) "*)" '"' it's *) kept
             ^^^^^^^^^^^^^^^^ comment
                              ^^^^ variable
(* {|*)|} *) ( * ) kept
   ^^^^^^^^^ comment
               ^ operator
                   ^^^^ variable
let f' (x : 'a) = 'a', '\'', '"'
    ^^ function.declaration
            ^^ typeParameter
                  ^^^ string.char
                       ^^^^ string.char
                             ^^^ string.char
{id|a |} "b|id} ^ {%sql|c|} ^ d
^^^^^^^^^^^^^^^ string
                  ^^^^^^^^^ string
                              ^ variable
[| 0x1p-2; 1_000L; 1.; 0b11 |]
   ^^^^^^ number
           ^^^^^^ number
                   ^^ number
                       ^^^^ number
List.map ~f:g (Some `Tag) [@inline]
^^^^ namespace
         ^^^ variable.parameter.named
               ^^^^ type.constructor
                    ^^^^ type.constructor
                            ^^^^^^ decorator
