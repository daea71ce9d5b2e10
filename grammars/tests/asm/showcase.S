/* Counts the line feeds on standard input, and exits with that count. Linux on x86-64. */
#include <asm/unistd.h>
#define CHUNK 4096

        .macro  system number
        movl    $\number, %eax
        syscall
        .endm

        .section .rodata
failure:
        .ascii  "cannot read\n"
        .set    failure_size, . - failure

        .bss
        .lcomm  buffer, CHUNK

        .text
        .globl  _start
        .type   _start, @function
_start:
        xorl    %ebx, %ebx              # the count so far
.Lread:
        xorl    %edi, %edi
        leaq    buffer(%rip), %rsi
        movl    $CHUNK, %edx
        system  __NR_read
        testq   %rax, %rax
        js      .Lfail
        jz      .Lexit

        # The bytes are looked at from the last to the first.
1:      cmpb    $0x0a, -1(%rsi,%rax)
        jne     2f
        incl    %ebx
2:      decq    %rax
        jnz     1b
        jmp     .Lread

.Lfail:
        movl    $2, %edi
        leaq    failure(%rip), %rsi
        movl    $failure_size, %edx
        system  __NR_write
        movl    $255, %ebx
.Lexit:
        movl    %ebx, %edi
        system  __NR_exit
