#![no_std]
^^ decorator
   ^^^^^^ decorator
/* a /* b /* c */ */ d */ const
                     ^^^^ comment
                          ^^^^^ keyword
/**/ a /***/ b /** doc /* in */ doc */ c /*! inner */
     ^ variable
             ^ variable
               ^^^^^^^^^^^^^^^^^^^^^^^ comment.doc
                                       ^ variable
                                             ^^^^^ comment.doc
/// outer
    ^^^^^ comment.doc
//// a rule
       ^^^^ !comment.doc
#[derive(Debug)] pub union Bits; let union = MAX;
  ^^^^^^ decorator
         ^^^^^ type
                     ^^^^^ keyword
                                     ^^^^^ variable
                                             ^^^ constant
println!("x"); a!=b; std::mem::size_of::<Self>(); f.await?
^^^^^^^^ macro
                ^^ operator
                     ^^^ namespace
                               ^^^^^^^ function
                                         ^^^^ type.builtin
                                                    ^^^^^ keyword
macro_rules! m { ($e:expr) => {} }
^^^^^^^^^^^^ macro
                  ^^ parameter
                           ^^ operator
if!done { return!ok; } iff!(x); matches!(x, 1);
^^ keyword
  ^ operator
          ^^^^^^ keyword
                       ^^^^ macro
                                ^^^^^^^^ macro
/* never /* closed */
fn hidden() {}
^^^^^^^^^ comment
