rem it's a remark
^^^^^^^^^^^^^^^^^ comment
  REMARK so's this
         ^^^^^^^^^ comment
prompt it's shown
^^^^^^ keyword.directive
       ^^^^^^^^^^ string.unquoted
@clerk's.sql
^ keyword.directive
remainder := 1; rem := 2;
^^^^^^^^^ variable
                       ^ number
host varchar2(3),
^^^^ variable
              ^ number
/* a /* b */ select q'!it's!', 'c\', 4d, v$log, &e, :f
             ^^^^^^ keyword
                    ^^^^^^^^^ string
                                     ^^ number
                                         ^^^^^ variable
                                                ^^ parameter
                                                    ^^ parameter
$if $$a $then null; $end
^^^ keyword.directive
    ^^^ parameter.builtin
DOC
 it's documentation
 ^^^^ comment
#
create java source named "A" as
class A { char c = '\''; } // it's Java
^^^^^ keyword
                           ^^^^^^^^^^^^ comment
/
^ keyword.directive
create package p wrapped
a000000
x'/*
^^^^ string.unquoted
/
select 5
       ^ number
prompt = it's a banner =
         ^^^^ string.unquoted
set markup html on head " -
<style type='text/css'>" -
^^^^^^ string.unquoted
  body ""
select 6
       ^ number
