text = "a\t#{{ key: "}" }[:key]} #@name #b" + rest # why
         ^^ string.escape
           ^^ punctuation.interpolation
               ^^^ property
                    ^^^ string
                          ^^^^ constant.symbol
                               ^ punctuation.interpolation
                                  ^^^^^ variable
                                        ^^^ string
                                              ^^^^ variable
                                                   ^^^^^ comment
text = 'it\'s \n #{plain}' + `ls #{folder}`
          ^^ string.escape
              ^^ !string.escape
                 ^^^^^^^^^ string
                             ^^^ string
                                   ^^^^^^ variable
text = %q!a\!b|! + %Q|#{inner}!| + %r{a{2}/}x + %<a<b>c> + rest
             ^^^ string
                        ^^^^^ variable
                                   ^^^^^^^^^^ regexp
                                                      ^^ string
                                                           ^^^^ variable
show(<<ONE, <<~'TWO'.strip) # both
     ^^^^^ string
            ^^^^^^^^ string
                     ^^^^^ method
                            ^^^^^^ comment
  ONE
  ^^^ string
ONE more #{code} #{<<-INNER}
    ^^^^ string
           ^^^^ variable
  nested
  INNER
ONE
  #{plain}
  ^^^^^^^^ string
  TWO
puts(<<"")
^^^^ function.builtin
until an empty line
^^^^^ string

# @param name [String] who
  ^^^^^^ comment.doc.tag
                       ^^^ comment.doc
=begin notes
 =end
def hidden
^^^ comment
=end of notes
        ^^^^^ comment
class Shop::Till < Base; private; end
^^^^^ keyword
            ^^^^ class
                   ^^^^ type
                         ^^^^^^^ modifier
__END__
^^^^^^^ keyword
it's data
^^^^^^^^^ comment
