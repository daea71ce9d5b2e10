<?php
'a $b \n\'\\' . b"bytes" . `ls $dir`;
^^^^^^^^ string
        ^^^^ string.escape
            ^ string
                ^^^^^^^^ string
                           ^^^^ string
                               ^^^^ variable
                                   ^ string
"a\n\x41\u{e9}\101\$\"\q $ { b} \{$c}";
^^ string
  ^^^^^^^^^^^^^^^^^^^^ string.escape
                      ^^^^^^^^^^^^ string
                                  ^^ variable
                                    ^^ string
"$a->b->c $a[0] $a[key] $a[$i][1] $a-> x";
 ^^ variable
   ^^ operator
     ^ property
      ^^^^ string
             ^ number
                   ^^^ constant
                           ^^ variable
                              ^^^ string
                                    ^^^^^ string
"{$a["}"]->f(function () { return 1; })} and ${name}";
 ^ punctuation.interpolation
     ^^^ string
           ^ method
                                  ^ number
                                       ^ punctuation.interpolation
                                        ^^^^^ string
                                             ^^ punctuation.interpolation
                                               ^^^^ variable
                                                    ^ string
f(<<<TEXT
  ^^^^^^^ string
  TEXTS "are" $here {$a[1]} TEXT
  ^^^^^^^^^^^^ string
              ^^^^^ variable
                        ^ number
                            ^^^^ string
  TEXT, <<<'RAW'
  ^^^^ string
        ^^^^^^^^ string
$no \n ?> {$holes}
^^^^^^^^^^^^^^^^^^ string
RAW);
^^^ string
   ^ punctuation
$e = <<<"E"
     ^^^^^^ string
E; $after = 'two
^ string
   ^^^^^^ variable
            ^^^^ string
lines ?>';
^^^^^^^^^ string
