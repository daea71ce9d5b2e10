ls *.c(#qN) (#i)notes; next # a comment
       ^^^ !comment
             ^^ !comment
                       ^^^^ function
                            ^^^^^^^^^^^ comment
if [[ -n a(#q.) && $b = (#i)c ]]; then d; fi
           ^^^ !comment
                         ^^ !comment
                                  ^^^^ keyword
a=${"$(b)":-c} d=${(j:'):)e} f=${${g#h}[2]} i=${#${(f)j}}; next
       ^ function
                   ^^^^^^^ modifier
                                        ^ number
                                                           ^^^^ function
print $+a[b] $#c $d[(r)it\'s] "$e[" ${=f} ${g::=h} done
      ^^^ variable
             ^^^ variable
                    ^^^ modifier
                              ^^ !error
                                      ^ operator
                                             ^^^ operator
                                                   ^^^^ !keyword
{ a } always { b }
    ^ punctuation
      ^^^^^^ keyword
               ^ function
for k v in a b; do c; done
      ^ variable
        ^^ keyword
for f (a b) print $f
            ^^^^^ function.builtin
repeat 3 print <1-9> &!
       ^ number
         ^^^^^ function.builtin
               ^^^^^ operator
                     ^^ operator
case a in (b|c)d) e ;| (f) g ;; esac
               ^ string
                  ^ function
                           ^ function
                                ^^^^ keyword
function a \
  b { c }
  ^ function.declaration
    ^ punctuation
      ^ function.command
print ${(l:$(((a - b) / 2)):)c}; next
                                 ^^^^ function
