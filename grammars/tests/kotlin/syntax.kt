@file:JvmName("Shop")
^^^^^^^^^^^^^ decorator
package org.shop
        ^^^^^^^^ namespace
/* a /* b */ c */ /** @param x */ fun `it's "fine"`()
             ^^^^ comment
                      ^^^^^^ comment.doc.tag
                                  ^^^ keyword
                                      ^^^^^^^^^^^^^ function
data class Item(val data: Int, val value: String?)
^^^^ keyword
           ^^^^ type
                    ^^^^ variable
                          ^^^ type.builtin
                                   ^^^^^ variable
val a by lazy { value as? Item ?: b !in c; !inside }
      ^^ keyword
                ^^^^^ variable
                      ^^^ keyword
                               ^^ operator
                                    ^^^ keyword
                                            ^^^^^^ variable
outer@ for (i in 1..<9) { return@outer a?.size }
^^^^^^ label
                 ^ number
                  ^^^ operator
                          ^^^^^^^^^^^^ keyword
                                          ^^^^ property
0xFFuL 1_000L 2.5e3f .5 3.toLong() Item::class
^^^^^^ number
       ^^^^^^ number
              ^^^^^^ number
                     ^^ number
                         ^ punctuation
                          ^^^^^^ method
                                         ^^^^^ keyword
