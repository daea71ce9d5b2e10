static struct node *find(uint8_t key, pid_t owner) {
^^^^^^ keyword
              ^^^^ type
                    ^^^^ function
                         ^^^^^^^ type.builtin
                                 ^^^ variable
                                      ^^^^^ type
  if(p->next == NULL) goto done;
  ^^ keyword
        ^^^^ property
                ^^^^ constant.builtin
                           ^^^^ label
  größe = MAX(table.size(), LIMIT) + iffy;
  ^^^^^ variable
          ^^^ macro
                    ^^^^ method
                            ^^^^^ constant
                                     ^^^^ variable
[[nodiscard]] int pure(void) [[unsequenced]];
^^^^^^^^^^^^^ decorator
                             ^^^^^^^^^^^^^^^ decorator
