-- {{ a }} isn't code
           ^^^^^^^^^^ comment
select '{{ b }}', 1 from {{ ref('c') }} {# it's d #}
           ^ variable
                  ^ number
                            ^^^ function
                                           ^^^^^^ comment
select "{{ e }}_f".g, 2
               ^^^ variable.quoted
                      ^ number
