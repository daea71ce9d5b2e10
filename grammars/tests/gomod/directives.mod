module example.org/a// b
^^^^^^ keyword
       ^^^^^^^^^^^^^ string.unquoted
                    ^^^^ comment
go 1.26rc1
^^ keyword
   ^^^^^^^ number
require (
	go.example.org/v2 v2.0.0-20260101000000-abcdef012345+incompatible
 ^^^^^^^^^^^^^^^^^ string.unquoted
                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ number
	"example.org/c//d" v1.0.0
 ^^^^^^^^^^^^^^^^^^ string
)
replace a => ../a
^^^^^^^ keyword
          ^^ operator
             ^^^^ string.unquoted
use ./b
^^^ keyword
example.org/a v1.2.3/go.mod h1:ab//cd+/e=
              ^^^^^^^^^^^^^ number
                            ^^^^^^^^^^^^^ string.hash
