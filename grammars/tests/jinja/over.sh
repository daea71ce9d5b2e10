# {{ a }} isn't code
          ^^^^^^^^^^ comment
echo '{{ b }}' ${#c[@]}
         ^ variable
                 ^^ variable
