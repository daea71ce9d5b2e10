f() { local a=b; g -v "${c}" $d; }
^ function.declaration
      ^^^^^ keyword.modifier
                 ^ function.command
                   ^^ attribute.option
                       ^^ punctuation.interpolation.variable
                             ^^ variable.sigil
if [ 1 -lt 2 ]; then e=f; fi
^^ keyword.control
   ^ function.builtin.test
       ^^^ attribute.test
                      ^ operator.assignment
                       ^ string.unquoted
case a in b*) cat <<C ;; esac
          ^ string.pattern
                    ^ string.delimiter
C
^ string.delimiter
