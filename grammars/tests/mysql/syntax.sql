select 'a\'b', "c\"d""e", 'f\\', 1
         ^^ string.escape
           ^^ string
               ^^ string
                    ^^ string.escape
                                 ^ number
select 5--1, a--b, 2 -- it's a note
        ^^ operator
          ^ number
                ^ variable
                     ^^^^^^^^^^^^^^ comment
select 3 #it's one too
         ^^^^^^^^^^^^^ comment
--and so is this, to the client
^^^^^^^^ comment
/* a /* b */ select `it's`, 2nd, 1e3, _utf8mb4'x'
             ^^^^^^ keyword
                    ^^^^^^ variable.quoted
                            ^^^ variable
                                 ^^^ number
                                      ^^^^^^^^ string
delimiter $$
^^^^^^^^^ keyword.directive
          ^^ punctuation
begin select 4; end$$
             ^ number
                ^^^ keyword
                   ^^ punctuation
DELIMITER //
select @a, @@global.b //
       ^^ parameter
           ^^^^^^^^^^ parameter.builtin
                      ^^ punctuation
create function f() returns int language javascript as $js$ return `it's` // $js$; select 5
                                                                   ^^^^^^ string
                                                                             ^^^^ punctuation
                                                                                          ^ number
source clerk's/setup.sql
       ^^^^^^^ keyword.directive
select `open
from t
^^^^ keyword
