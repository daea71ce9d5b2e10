//go:build linux
^^^^^^^^^^ comment.doc
package store
^^^^^^^ keyword
        ^^^^^ namespace
type Set[T comparable] map[T]bool
     ^^^ type
           ^^^^^^^^^^ type.builtin
                       ^^^ keyword
func Open(len int) error { x := make(chan int); <-x; fmt.Println(a.b, nil) }
     ^^^^ function
          ^^^ variable
                             ^^ operator
                                ^^^^ function.builtin
                                                ^^ operator
                                                         ^^^^^^^ method
                                                                   ^ property
                                                                      ^^^ constant.builtin
break outer
      ^^^^^ label
0x_1F 0o17 0b1 1_000 1. .5e-3 0x1.8p+1 2i a[1:]...
^^^^^ number
      ^^^^ number
           ^^^ number
               ^^^^^ number
                     ^^ number
                        ^^^^^ number
                              ^^^^^^^^ number
                                       ^^ number
                                               ^^^ operator
p := `C:\` + q + `\n"`; var r
     ^^^^^ string
             ^ variable
                  ^^ !string.escape
                        ^^^ keyword
`two
// lines` + 3
^^^^^^^^^ string
            ^ number
"%[1]v\n" '\'' '世'
 ^^^^^ string.placeholder
      ^^ string.escape
           ^^ string.escape
               ^^^ string.char
// no splice \
const /* a /* b */ π
^^^^^ keyword
      ^^^^^^^^^^^^ comment
                   ^ variable
s := "never closed
var t = `never closed
^^^ keyword
var hidden
^^^^^^^^^^ string
