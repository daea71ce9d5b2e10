if test -n "$a b" # note
^^ keyword
            ^^ variable
               ^ string
                  ^^^^^^ comment
    echo 'it\'s $b' a#b end
            ^^ string.escape
                ^^ string
                     ^^ !comment
                        ^^^ !keyword
    set c (count $argv)
           ^^^^^ function
                 ^^^^^ variable
end
^^^ keyword
