dnl it's a note
           ^^^^ comment
AC_INIT([name], [1.0])
^^^^^^^ !comment
define(`twice', `$1$1')
                 ^^ variable
# a comment
    ^^^^^^^ comment
kindnl is no comment
             ^^^^^^^ !comment
