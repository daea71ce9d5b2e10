IF (a STREQUAL b
^^ keyword.control
      ^^^^^^^^ keyword.operator
  AND (c))
  ^^^ keyword.operator.logical
set(name ON ONE.txt 1.2 if)
^^^ function.builtin
    ^^^^ variable.declaration
         ^^ constant.builtin
            ^^^^^^^ none
                    ^^^ number
                        ^^ none
function(greet who)
^^^^^^^^ keyword.control
         ^^^^^ function.declaration
               ^^^ variable.parameter
say(${a_${b}}/c $ENV{HOME} @VALUE@ $<CONFIG:Debug>)
^^^ function
    ^^^^^^^^^ variable
                ^^^^^^^^^^ variable
                           ^^^^^^^ variable
                                   ^^^^^^^^ macro
say(a\"b \# it's c#note "
     ^^ constant.escape
       ^ none
         ^^ constant.escape
            ^^^^ none
                  ^^^^^^^ comment
say(a[[b ${c}[[d [=[ ]] ${e} "
    ^^^^ none
             ^^^ none
                 ^^^^^^^^^^^^^ string
]=] f)
^^^ string
    ^ none
#[==[ ]]
^^^^^^^^ comment
]==] #[= not a bracket
^^^^ comment
     ^^^^^^^^^^^^^^^^^ comment
say("one # ${two}\n
    ^^^^^^^ string
           ^^^^^^ variable
                 ^^ string.escape
three(${" four)
^^^^^^^^ !function
        ^ string
          ^^^^ none
