module Data.Loaf (bake) where
^^^^^^ keyword
       ^^^^^^^^^ namespace
                        ^^^^^ keyword
import qualified Data.Map as M hiding (map)
       ^^^^^^^^^ keyword
                 ^^^^^^^^ namespace
                          ^^ keyword
                               ^^^^^^ keyword
type family F a
^^^^ keyword
     ^^^^^^ keyword
            ^ type
bake :: Maybe a -> Loaf
^^^^ function
     ^^ operator
        ^^^^^ type.builtin
                   ^^^^ type
bake as = M.size as `div` größe ∘ True
     ^^ variable
          ^ namespace
                    ^^^^^ operator
                          ^^^^^ variable
                                ^ operator
                                  ^^^^ constant.builtin
database = \case _ -> family
^^^^^^^^ function
            ^^^^ keyword
                      ^^^^^^ variable
