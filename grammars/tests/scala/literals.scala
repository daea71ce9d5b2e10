val a = s"x ${f { 1 }} $b $$ $" y" + c
                  ^ number
                       ^^ variable
                          ^^ string.escape
                                ^^ string
                                     ^ variable
val block = """a \ "b"""" + d
                 ^^^^^^^^ string
                            ^ variable
val marks = List('a', '\'', '"', 'name, '{ e })
                 ^^^ string.char
                      ^^^^ string.char
                            ^^^ string.char
                                 ^^^^^ constant
                                           ^ variable
a +// note
  ^ operator
   ^^^^^^^ comment
/* a /* b */ c */ g
             ^ comment
                  ^ variable
val page = <p id="x">it's {h} <br/></p> :: i
            ^ tag
              ^^ attribute
                     ^^^^ none
                           ^ variable
                               ^^ tag
                                           ^ variable
if (j <k && m > 1.0f) 2.max(0xFFL)
       ^ variable
                ^^^^ number
                        ^^^ method
                            ^^^^^ number
def unary_! = `type`
    ^^^^^^^ function
              ^^^^^^ variable
val cut = "no closer
healed()
^^^^^^ function
