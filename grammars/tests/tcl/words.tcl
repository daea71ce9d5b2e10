# it's a note
         ^^^^ comment
set a "b $c [llength $d]" ;# note
       ^ string
         ^^ variable
                     ^^ variable
                           ^^^^^^ comment
puts a#b
      ^^ !comment
if {$a > 1} { return }
^^ keyword
         ^ number
              ^^^^^^ keyword
