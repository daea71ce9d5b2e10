a = b -- note
      ^^^^^^^ comment
a = b --> c |-- d
      ^^^ operator
          ^ variable
            ^^^ operator
                ^ variable
----- rule
^^^^^^^^^^ comment
a = b --"note
      ^^^^^^^ comment
-- | Documents
     ^^^^^^^^^ comment.doc
-- and goes on.
       ^^^^ comment.doc
f :: Int
^ function
-- plain
   ^^^^^ !comment.doc
x = {- a {- b -} c -} 1
                 ^^^^ comment
                      ^ number
{-| Block -}
    ^^^^^ comment.doc
{-# LANGUAGE GADTs #-}
^^^^^^^^^^^^^^^^^^^^^^ keyword.directive
#if defined(A)
^^^ keyword.directive
#endif
