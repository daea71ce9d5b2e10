[ $# -gt 1 ] || usage a#b "${#list[@]}" ${path##*/} # why
^ function.builtin
  ^^ variable.builtin
     ^^^ attribute
         ^ number
                ^^^^^ function
                      ^^^ none
                             ^^^^^ variable
                                              ^^ operator
                                                    ^^^^^ comment
if true; then echo if done; fi >log 2>&1
^^ keyword
         ^^^^ keyword
              ^^^^ function.builtin
                   ^^^^^^^ none
                            ^^ keyword
                               ^ operator
                                     ^^ operator
LANG=C count+=1 table[i<<1]=x sort --key=2
^^^^ variable
     ^ string
            ^^ operator
                       ^^ operator
                              ^^^^ function
                                   ^^^^^ attribute
tidy-up() { :; }; function greet { :; }
^^^^^^^ function
                  ^^^^^^^^ keyword
                           ^^^^^ function
for item in do re; do :; done
    ^^^^ variable
         ^^ keyword
            ^^ none
                   ^^ keyword
local list=(one "two" # why
^^^^^ keyword
      ^^^^ variable
            ^^^ string
                      ^^^^^ comment
  done) other
  ^^^^ string
        ^^^^^ none
case $1 in done | *.c) build ;; (@(a|b)) run ;& esac
        ^^ keyword
           ^^^^ string
                  ^ operator
                       ^^^^^ function
                                         ^^^ function
                                                ^^^^ keyword
[[ -f $file && $name =~ ^(a b|#c)\.$ ]] && found
^^ keyword
   ^^ operator
                        ^^^^^^^^^ regexp
                                 ^^ regexp.escape
                                     ^^ keyword
                                           ^^^^^ function
flags=$(( base << 16#f )) old=$[ base << 1 ]; (( flags <<= (1 + 2) ))
          ^^^^ variable
               ^^ operator
                  ^^^^ number
                                      ^^ operator
                                                       ^^^ operator
after # not a heredoc
^^^^^ function
      ^^^^^ comment
((first; second) | third)
                   ^^^^^ function
(( typing
if healed; then :; fi
^^ keyword
time -p sort big; time -pq
^^^^^^^ keyword
        ^^^^ function
                  ^^^^ keyword
case a in b) c ;; (d) e ;; esac
           ^ punctuation.unpaired
                    ^ !punctuation.unpaired
