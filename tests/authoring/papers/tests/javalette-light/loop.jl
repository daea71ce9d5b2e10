total' = 0.25; // so far
^^^^^^ variable
       ^ operator
         ^^^^ number.double
             ^ punctuation
               ^^^^^^^^^ comment
while (i < 10) { i++; /* once
^^^^^ variable
           ^^ number.integer
                  ^^ operator
                      ^^^^^^^ comment
 ** more **/ total' = total' * 2. }
^^^^^^^^^^^^ comment
            ^ none
                               ^ number.integer
                                ^ error
