(define (area r) (* r r))
 ^^^^^^ keyword
         ^^^^ function
              ^ variable
                  ^ operator
(define size 3)
        ^^^^ variable
(define-record-type point (make-point x))
                    ^^^^^ type
(lambda (x) (car (iffy x)))
 ^^^^^^ keyword
         ^ variable
             ^^^ function.builtin
                  ^^^^ function
(let loop ((i 0)) (cond (else i)))
 ^^^ keyword
     ^^^^ function
            ^ variable
                         ^^^^ keyword
