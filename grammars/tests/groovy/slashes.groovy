given
  /#(\w)/ | 1
   ^^ string.regexp
            ^ number
def a = (4
  / 2 / 1)
    ^ number
list./a.\w/(1)
      ^^ string.regexp
            ^ number
