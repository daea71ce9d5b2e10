COPY t (a, b) FROM stdin;
it's	\N
^^^^ string
     ^^ constant
\.
^^ keyword.directive
select 1;
^^^^^^ keyword
# it's a note
^^^^^^^^^^^^^ comment
/*!40101 SET NAMES utf8 */;
         ^^^ comment
insert into t values ('it\'s', 2);
                         ^^ string.escape
                           ^^ string
                               ^ number
