$half = $total / 2; $rest = $n /2; # a/b
               ^ operator
                               ^ operator
                                   ^^^^^ comment
@words = split /,\s*/, $line;
         ^^^^^ function.builtin
               ^^^^^^ regexp
$mean = $sum{all} / $count{all} // 0;
             ^^^ property.key
                  ^ operator
                                ^^ operator
$days = time / 86400; ok /x/;
             ^ operator
                         ^^^ regexp
$odd = $n %2 + keys %seen;
          ^ operator
                    ^^^^^ variable
$last = $#items + $#{$list}; # end
        ^^^^^^^ variable
                  ^^ variable
                             ^^^^^ comment
local ($", $') = ($/, $;);
       ^^ variable
           ^^ variable
                  ^^ variable
                      ^^ variable
%h = (s => 1, y => 2); $h{q} = $o->m(3);
      ^ property.key
              ^ property.key
                          ^ property.key
                                   ^ method
                                     ^ number
sub y($$;@) { -s $file }
    ^ function.declaration
     ^^^^^^ modifier
              ^^ operator
$line = <STDIN> if $a < $b;
        ^^^^^^^ operator.readline
                        ^^ variable
@n = (1..5, 0x1F, 1_000.5e3, v5.36.0);
      ^ number
       ^^ operator
            ^^^^ number
                  ^^^^^^^^^ number
                             ^^^^^^^ number
$rule = "-" x 40; @all = $list->@*;
            ^ operator
                                ^^ variable
