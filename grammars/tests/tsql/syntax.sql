select [it's], [a]]b], [1, (2)], N'c\', 3
       ^^^^^^ variable.quoted
               ^^^^^^ variable.quoted
                       ^^^^^^^^ variable.quoted
                                 ^^^^^ string
                                        ^ number
select #a, ##b, @c, @@d, $(e), $4.50
       ^^ variable.temporary
           ^^^ variable.temporary
                ^^ parameter
                    ^^^ parameter.builtin
                         ^^^^ parameter
                               ^^^^^ number
/* a/* b */ c */ print 1
            ^ comment
                 ^^^^^ keyword
go
^^ keyword.directive
:r clerk's.sql
   ^^^^^^^ keyword.directive
again:
^^^^^^ label
select [open
from t
^^^^ keyword
