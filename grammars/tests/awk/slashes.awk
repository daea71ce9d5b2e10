/a#b/ { n = $1 / 2 / 3 } # note
^^^^^ regexp
                 ^ number
                         ^^^^^^ comment
$0 ~ /[/]"/ { print "a\"b" }
         ^ regexp
              ^^^^^ !regexp
                      ^^ string.escape
END { x = (n) / 4; y = n++ / 5 }
^^^ keyword
                ^ number
                             ^ number
