<script>
const third = <?= $width ?> / 3, tight=<?= $a ?>/4;
                            ^ operator
                              ^ number
                                                ^ operator
                                                 ^ number
draw(<?php echo $a ?>/2, { x:<?= $b ?> / 5 }, 1+<?= $c ?>/6);
                      ^ number
                                         ^ number
                                                          ^ number
if (<?= $a ?> < limit) stop(7);
                ^^^^^ variable
                            ^ number
x = <?= $a ?> // it's a comment
              ^^^^^^^^^^^^^^^^^ comment
<?php if ($strict): ?> /'/.test(s) <?php endif ?>
                       ^^^ regexp
</script>
<p><!-- after -->
 ^ tag
   ^^^^^^^^^^^^^^ comment
