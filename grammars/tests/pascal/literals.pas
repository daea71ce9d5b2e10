a := 'it''s { no } \' + #13#$0A + b;
     ^^^^^^^^^^^^^^^^ string
                        ^^^^^^^ string.escape
                                  ^ variable
{$IFDEF X} { it's (* } c (* } *) d // {
^^^^^^^^^^ keyword.directive
             ^^^^ comment
                       ^ variable
                                 ^ variable
{ outer { inner } it's } e
                  ^^^^ comment
                         ^ variable
n := [1..2, $FF, %101, &17, 1.5e-3, &begin];
       ^^ operator
            ^^^ number
                 ^^^^ number
                       ^^^ number
                            ^^^^^^ number
                                    ^^^^^^ variable
text := '''
  it's one
  ^^^^^^^^ string
  ''' + f;
        ^ variable
ASM mov al, "'" END; g
^^^ keyword
                ^^^ keyword
                     ^ variable
cut := 'no closer
healed();
^^^^^^ function
end.
Notes that aren't code.
           ^^^^^^ comment
