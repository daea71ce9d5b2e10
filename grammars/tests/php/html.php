<a href="/x/<?= $id ?>/y" <?php if ($on): ?>hidden<?php endif ?>>it's</a>
 ^ tag
        ^^^^ string
            ^^^ keyword.directive
                ^^^ variable
                    ^^ keyword.directive
                      ^^^ string
                                ^^ keyword
                                            ^^^^^^ attribute
                                                                 ^^^^ none
<?php // ends here ?><b><?php /* not ?> here */ ?>
      ^^^^^^^^^^^^^ comment
                   ^^ keyword.directive
                      ^ tag
                              ^^^^^^^^^^^^^^^^^ comment
<!-- a <?PHP echo 1 ?> b -->c
^^^^^^^ comment
             ^^^^ keyword
                      ^^^^^^ comment
                            ^ none
<script>var s = 'a<?= $s ?>b'; /* c <?= 1 ?> d */ f(); // e <?= 2 ?> it's
                ^^ string
                      ^^ variable
                           ^^ string
                               ^^^^^ comment
                                            ^^^^^ comment
                                                  ^ function
                                                                    ^^^^^ comment
g();</script>
^ function
<style>p { top: <?= $top ?>; left: 0 }</style>
                    ^^^^ variable
                             ^^^^ property
<?xml version="1.0"?><?phpx ?>
      ^^^^^^^ none
