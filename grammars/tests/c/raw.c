const char *s = R"x(a " )" b)x"; int n;
                ^^^^^^^^^^^^^^^ string
                                 ^^^ type
