$a = "b $c $($d + 1) `" e" # note
^^ variable
      ^ string
        ^^ variable
                  ^ number
                     ^^ string.escape
                           ^^^^^^ comment
$f = 'it''s $g' -eq 2kb
            ^^ string
                    ^^^ number
<# a
   ^ comment
b #> IF ($h) { }
^ comment
     ^^ keyword
$i = @'
 '@ $j
    ^^ string
'@
Write-Host "C:\" 1
^^^^^^^^^^ function
                 ^ !string
