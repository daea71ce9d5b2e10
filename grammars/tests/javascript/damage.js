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
i = <ul><li>never closed
            ^^^^^^^^^^^^ none
export const j = 1;
^^^^^^ keyword
                 ^ number
const h = /* open
^^^^^ keyword
          ^^^^^^^ comment
still();
^^^^^^^^ comment
