(define (area shape unit) (if (char->integer unit) 'round shape))
 ^^^^^^ keyword.declaration
         ^^^^ function.declaration
              ^^^^^ variable.parameter
                    ^^^^ variable.parameter
                           ^^ keyword.control
                               ^^^^^^^^^^^^^ function.library
                                                    ^^^^^ constant.symbol
                                                          ^^^^^ !variable.parameter
(define limit 3)
        ^^^^^ variable.declaration
