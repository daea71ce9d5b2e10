a = "x ""y"" \" & b ' note
       ^^ string.escape
                  ^ variable
                    ^^^^^^ comment
REM it's "open
^^^^^^^^^^^^^^ comment
remark = &HFFUL + 1.5E3R + #12/31/1999 1:00 PM#
^^^^^^ variable
         ^^^^^^ number
                  ^^^^^^ number
                           ^^^^^^^^^^^^^^^^^^^^ number
c = $"{{ {d,5:N2} }}" & "e"c & [End]
      ^^ string.escape
          ^ variable
             ^^^ string.placeholder
                        ^^^^ string.char
                               ^^^^^ variable
f = <a href="x">it's <%= g %></a> : h
       ^^^^ attribute
                ^^^^ none
                         ^ variable
                                    ^ variable
<Obsolete("x")> PUBLIC sub Go()
 ^^^^^^^^ !tag
                ^^^^^^ keyword
                           ^^ function.declaration
' ends here _
i = 1
^ variable
