CREATE TABLE t (id BigInt NOT NULL, at timestamp DEFAULT current_date);
^^^^^^ keyword
                   ^^^^^^ type.builtin
                              ^^^^ constant.builtin
                                                         ^^^^^^^^^^^^ variable.builtin
select count(*), mine(a), t.order, selection
       ^^^^^ function.builtin
                 ^^^^ function
                            ^^^^^ property
                                   ^^^^^^^^^ variable
from a left join b on left(x, 1) = :name
       ^^^^ keyword
                      ^^^^ function.builtin
                                   ^^^^^ parameter
where j #>> p = a::int and @v <> ?
        ^^^ operator
                 ^^ operator
                   ^^^ type
                           ^^ parameter
                                 ^ parameter
\echo it's done
^^^^^^^^^^^^^^^ keyword.directive
