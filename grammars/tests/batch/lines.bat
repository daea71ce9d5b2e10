@echo off
REM it's "a note
            ^^^^ comment
:: so is this
         ^^^^ comment
:again
 ^^^^^ label
IF "%NAME%"=="" goto again
^^ keyword
     ^^^^ variable
                ^^^^ keyword
for %%f in (*.txt) do echo !count! %~dp0
    ^^^ variable
                            ^^^^^ variable
                                   ^^^^^ variable
echo "open
set /a n=1
^^^ !string
