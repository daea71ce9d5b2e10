create table t (a int) engine=InnoDB; #it's a note
                                      ^^^^^^^^^^^^ comment
/* a /* b */ select 'c\'d', 1
             ^^^^^^ keyword
                      ^^ string.escape
                            ^ number
