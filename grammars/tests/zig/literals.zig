const text = \\ "open // kept \n
             ^^^^^^^^^^^^^^^^^^^ string
const @"a b" = @intCast(c.*.?);
      ^^^^^^ variable
               ^^^^^^^^ function.builtin
                         ^^ operator
                           ^^ operator
const n = .{ 0x1.8p-3, 1_000, s[1..2], '\u{1F600}', u21 };
             ^^^^^^^^ number
                       ^^^^^ number
                                 ^^ operator
                                        ^^^^^^^^^ string.escape
                                                    ^^^ type.builtin
//// plain
     ^^^^^ !comment.doc
/// kept
    ^^^^ comment.doc
print("{s}\x41 {", .{a /* b});
       ^^^ string.placeholder
          ^^^^ string.escape
                          ^ variable
const cut = "no closer
healed();
^^^^^^ function
