a: <%= ENV["B"] %>'s # c
           ^^^ string
                  ^^ string.unquoted
                     ^^^ comment
