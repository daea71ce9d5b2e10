loop:   ldr r0, [r1, #4] @ it's ARM
^^^^ label
        ^^^ keyword
            ^^ variable.builtin
                     ^^ number
                         ^^^^^^^^^^ comment
        add x0, x0, :lo12:name // it's AArch64
            ^^ variable.builtin
                          ^^^^ variable
                               ^^^^^^^ comment
        addi a0, zero, %lo(n) # it's RISC-V
                 ^^^^ variable.builtin
                              ^^^^^^ comment
1:      jmp 1b
^ label
            ^^ label
        call puts@PLT
                  ^^^ !comment
        .asciz "a\"; b"
        ^^^^^^ keyword.directive
                 ^^ string.escape
                   ^^^^ string
#ifdef WIDE
^^^^^^ keyword.directive
