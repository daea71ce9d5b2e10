<template>
  <MyList :[key].sync="a < 1 ? 'x' : b" @go='run("y")' title="{{ z }}" #item="{ c }">
   ^^^^^^ type.component
           ^^^^^^^^^^ attribute
                           ^ number
                               ^^^ string
                                             ^^^ function
                                                 ^^^ string
                                                             ^^^^^^^^^ string
                                                                        ^^^^ attribute
    it's { plain } {{ a < b ? "<p>" : 2 }}
    ^^^^^^^^^^^^^^ none
                   ^^ punctuation
                              ^^^^^ string
                                      ^ number
                                        ^^ punctuation
    <code v-pre>{{ it's }}</code>
                ^^^^^^^^^^ none
                            ^^^^ tag
    <i v-else-if="n // why
       ^^^^^^^^^ keyword.control
                    ^^^^^^ comment
      > 0"></i>
        ^ number
             ^ tag
  </MyList>
</template>
