#version 300 es
^^^^^^^^ keyword.directive
         ^^^ number
             ^^ keyword
#error it's "wrong
       ^^^^^^^^^^^ string
precision highp float; // goes on \
          ^^^^^ keyword.modifier
                ^^^^^ type.builtin
here
^^^^ comment
x = 0x1Fu + 1.lf + .5e-3F + v.xyz ^^ b;
    ^^^^^ number
            ^^^^ number
                   ^^^^^^ number
                              ^^^ property
                                  ^^ operator
uniform texture2D t; dmat3x4 m = texture2D(s, gl_FragCoord.xy);
        ^^^^^^^^^ type
                     ^^^^^^^ type
                                 ^^^^^^^^^ function
                                              ^^^^^^^^^^^^ variable.library
layout(local_size_x = 8, shared) in; float length = 1.0;
       ^^^^^^^^^^^^ attribute
                      ^ number
                         ^^^^^^ attribute
                                 ^^ keyword
                                           ^^^^^^ variable
