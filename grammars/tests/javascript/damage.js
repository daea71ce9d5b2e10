a = "open
    ^^^^^ string
b = 'open\t
^ variable
    ^^^^^ string
         ^^ string.escape
c = /open[/
^ variable
    ^^^^^^^ regexp
d = “;
^ variable
    ^ error
function f() { return <div ; e }
                           ^ punctuation
                             ^ variable
function g() { return <p>never closed }
                         ^^^^^^^^^^^^ none
                                      ^ punctuation
const h = /* open
^^^^^ keyword
          ^^^^^^^ comment
still();
^^^^^^^^ comment
