say 'no $var \' "a \" $var \n" $'b\'\x41' \# rest
        ^^^^^^^ string
                   ^^ string.escape
                      ^^^^ variable
                           ^^ !string.escape
                                  ^^^^^^ string.escape
                                          ^^ string.escape
                                             ^^^^ none
say "$(case $x in a) inner ")" ;; esac) tail" rest
     ^^ punctuation.interpolation
       ^^^^ keyword
                     ^^^^^ function
                           ^^^ string
                                      ^ punctuation.interpolation
                                        ^^^^^ string
                                              ^^^^ none
say `inner # why` rest # a `quoted' word
     ^^^^^ function
           ^^^^^ comment
                ^ punctuation.interpolation
                  ^^^^ none
                           ^^^^^^^^^^^^^ comment
say "${name:-it's}" "${name%'}'}" ${ inner; } <(other) $( (sub) ) rest
           ^^ operator
             ^^^^ string
                            ^^^ string
                                     ^^^^^ function
                                                ^^^^^ function
                                                           ^^^ function
                                                                  ^^^^ none
say ${typing
healed
^^^^^^ function
paste <<ONE <<-'TWO' | sort # both
        ^^^ string
               ^^^^^ string
                       ^^^^ function
                            ^^^^^^ comment
it's $name and $(inner) \$
^^^^ string
     ^^^^^ variable
                 ^^^^^ function
                        ^^ string.escape
ONE more
^^^^^^^^ string
ONE
	$plain
 ^^^^^^ string
	TWO
text=$(cat << \END
       ^^^ function
) $plain
^^^^^^^^ string
END
) && read -r <<<word
^ punctuation.interpolation
             ^^^ operator
after
^^^^^ function
cat <<$END
$ENDING it's text
^^^^^^^ variable
        ^^^^^^^^^ string
$END
^^^^ string
echo done
^^^^ function.builtin
cat <<-''
	it's text
 ^^^^^^^^^ string

echo done
^^^^ function.builtin
cat <<E"N"D; cat <<-'TH'E_END
it's $text
^^^^^^^^^^ string
END
	it's more
 ^^^^^^^^^ string
	THE_END
 ^^^^^^^ string
next # a comment
^^^^ function
     ^^^^^^^^^^^ comment
