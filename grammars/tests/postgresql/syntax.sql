select 'a\', E'b\'c', U&"d", :'e', $2, f[1:2], g ?| h
       ^^^^ string
                ^^ string.escape
                      ^^^^^ variable.quoted
                             ^^^^ parameter
                                   ^^ parameter
                                                 ^^ operator
/* a/* b */ c */ select 1 # 2
            ^ comment
                 ^^^^^^ keyword
                          ^ operator
\echo it's done
      ^^^^^^^^^ keyword.directive
