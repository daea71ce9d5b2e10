s = "never closed;
    ^^^^^^^^^^^^^^ string
c = 'x;
^ variable
    ^^^ string.char
int a ` b;
^^^ type.builtin
      ^ error
        ^ variable
/* never closed
int hidden;
^^^^^^^^^^^ comment
