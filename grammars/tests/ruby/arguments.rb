check /don't
      ^^^^^^ regexp
  stop/x, text
  ^^^^^^ regexp
          ^^^^ variable
check /first
      ^^^^^^ regexp
  second # why
/mx, 1
     ^ number
check /\w+ (one
      ^^^^^^^^^ regexp
  |two)/, 2
          ^ number
puts /plain
     ^^^^^^ regexp
  words/, 3
          ^ number
half = n /2 + y/3
         ^ operator
          ^ number
                ^ number
part = n /size + y/count
         ^ operator
          ^^^^ variable
                   ^^^^^ variable
part = n /size # it's rounded
         ^ operator
               ^^^^^^^^^^^^^^ comment
puts <<sql
     ^^^^^ string
  it's text
  ^^^^^^^^^ string
sql
list <<item
     ^^ operator
last = 4
       ^ number
check /run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command run the long command --done/, 5
      ^^^^^^^^ regexp
                                                                                                                                                                                                                                                                                                                      ^ number
