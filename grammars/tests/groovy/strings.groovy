def a = "b ${c + 1} $d" // note
^^^ keyword
         ^ string
                 ^ number
                        ^^^^^^^ comment
def e = '${f}'
         ^^^^ string
def g = 6 / 3 / 2
            ^ number
def h = ~/a"b/
           ^ !error
def i = '''one
two''' + 1
^^^ string
         ^ number
