#if 0
Cut the board to 12" and
                 ^^ number
                   ^^^^^ string
keep the `offcut` @ home \ or not — as you like.
         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ !error
'tis all
^^^^^^^^ string.char
#  ifdef NESTED
a ` b
  ^ !error
#  else
a ` b
  ^ !error
#  endif
a ` b
  ^ !error
int off = 3; /* still code */
^^^ type.builtin
          ^ number
             ^^^^^^^^^^^^^^^^ comment
#else
a ` b
  ^ error
#endif
#if (0) /* off */
a @ b
  ^ !error
#elif FAST
a @ b
  ^ error
#elif 0
a @ b
  ^ !error
#endif
a @ b
  ^ error
#if 0 || FAST
a @ b
  ^ error
#endif
#if 0x10
a @ b
  ^ error
#endif
#ifdef __ASSEMBLER__
  mov \reg, r0 @ why
      ^^^^^^^^^^^^^^ !error
#endif
a @ b
  ^ error
