{ a = "b ${c + "}"} \${d}"; # note
       ^ string
           ^ !string
               ^^^ string
                       ^ string
                            ^^^^^^ comment
  e = ''it's ''${f} ''' ${g} '';
        ^^^^ string
                 ^ string
                          ^ !string
  h = ./a/b.nix; i = 4 / 2; j = a // b;
      ^^^^^^^^^ string
                       ^ operator
                                  ^^ operator
  k = let l' = 1; in l'; /* c */ }
      ^^^ keyword
               ^ number
                         ^^^^^^^ comment
