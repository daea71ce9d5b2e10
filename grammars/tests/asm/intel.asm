%macro twice 1
^^^^^^ keyword.directive
        mov eax, dword [rbx + 0FFh + %1] ; it's NASM
            ^^^ variable.builtin
                 ^^^^^ keyword
                              ^^^^ number
                                     ^^ variable.parameter
                                         ^^^^^^ comment
path    db "C:\", 0
^^^^ label
        ^^ keyword.directive
           ^^^^^ string
                  ^ number
Start PROC
^^^^^ label
      ^^^^ keyword.directive
COMMENT ! it's
MASM ! ret
^^^^ comment
        ret
        ^^^ keyword
