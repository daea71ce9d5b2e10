select 'c:\tmp\' as dir from t; -- note
       ^^^^^^^^^ string
                 ^^ keyword
                    ^^^ variable
                                ^^^^^^^ comment
select 'it''s -- text', '', N'a', x'1F', U&'\0041'
          ^^ string.escape
              ^^^^^^^^ string
                            ^^^^ string
                                  ^^^^^ string
                                         ^^^ string
select E'a\'b\n', 1
       ^^^ string
          ^^ string.escape
             ^^ string.escape
                  ^ number
select 'one
two' from t
^^^^ string
     ^^^^ keyword
select $$it's$$, $a$ $$ $b$ $a$, $1
       ^^^^^^^^ string
                 ^^^^^^^^^^^^^^ string
                                 ^^ parameter
select q'[it's]', 2
       ^^^^^^^^^ string
                  ^ number
select 1_000, .5e-3, 0xFF, t1
       ^^^^^ number
              ^^^^^ number
                     ^^^^ number
                           ^^ variable
select "it's", `from`, [Order Lines], a[i]
       ^^^^^^ variable.quoted
               ^^^^^^ variable.quoted
                       ^^^^^^^^^^^^^ variable.quoted
                                       ^ punctuation
select "open
from t
^^^^ keyword
/* a /* b */ c */ select 1+-- note
             ^^^^ comment
                  ^^^^^^ keyword
                          ^ operator
                           ^^^^^^^ comment
select q'#it's#', nQ'|a'b||', q'{c}}', q'<d'>', q'(')', 3
       ^^^^^^^^^ string
                  ^^^^^^^^^^ string
                              ^^^^^^^ string
                                       ^^^^^^^ string
                                                ^^^^^^ string
                                                        ^ number
for i in 1..9 loop x := 2. + 3.e1; end loop;
         ^ number
          ^^ punctuation
            ^ number
                        ^^ number
                             ^^^^ number
/* reads logs/*.txt and /*.bak */ select 4
                                  ^^^^^^ keyword
