int a; // goes on \
^^^ type.builtin
       ^^^^^^^^^^^^ comment
and on \
^^^^^^ comment
to here
^^^^^^^ comment
int b; // a \ in the middle splices nothing
^^^ type.builtin
int c; /\
    ^ variable
       ^^ comment
/ a spliced opener
    ^^^^^^^ comment
/\
* a spliced block *\
            ^^^^^ comment
/ int d;
^ comment
  ^^^ type.builtin
/* no /* nesting */ e /**/ f /***/ g /*/ still */ h
         ^^^^^^^ comment
                   ^^^ !comment
                           ^ variable
                                   ^ variable
                                         ^^^^^ comment
                                                  ^ variable
/** Adds. @param x, \return it; me@example.org */ y
    ^^^^ comment.doc
          ^^^^^^ comment.doc.tag
                    ^^^^^^^ comment.doc.tag
                                  ^^^^^^^^ !comment.doc.tag
                                                  ^ variable
/// \brief A doc line \
^^^ comment.doc
    ^^^^^^ comment.doc.tag
that goes on
^^^^ comment.doc
//// a rule
^^^^ !comment.doc
       ^^^^ comment
/*! Qt's way */ z //! and this
    ^^^^ comment.doc
                ^ variable
                          ^^^^ comment.doc
