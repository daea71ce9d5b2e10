C     It's a comment
^^^^^^^^^^^^^^^^^^^^ comment
Call it what you like, it's prose
^^^^^^^ comment
*     So is this
      ^^ comment
      WRITE (6, 10) 'one
     1two', X
      ^^^^ string
            ^ variable
   10 FORMAT (4HIT'S, I5)
   ^^ number
              ^^^^^^ string
      Y = A +
     $    B
     ^ punctuation.splice
          ^ variable
      GO TO 20
      ^^^^^ keyword.control
