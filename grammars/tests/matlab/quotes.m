b = a' * c(1)'' + d.'; % it's
     ^ operator
             ^^ operator
                   ^^ operator
                       ^^^^^^ comment
m = [a' 'it''s' b'];
      ^ operator
        ^^^^^^^ string
                ^ variable
                 ^ operator
p = ["C:\", "a ""b"""];
     ^^^^^ string
          ^ punctuation
            ^^^^^^^^^ string
q = "Octave's \"way\"";
              ^^ string.escape
                ^^^ string
                      ^ punctuation
x = 1./y + 2.e3i + 0xFFu8 ... it's
    ^ number
     ^^ operator
           ^^^^^ number
                   ^^^^^^ number
                              ^^^^ comment
%{
%{
%}
still = 'inside
^^^^^ comment
%}
%{ only this line
hold on
^^^^ function.command
     ^^ variable.argument
sprintf('%5.2f\n', s.end)
         ^^^^^ string.placeholder
              ^^ string.escape
                     ^^^ property
