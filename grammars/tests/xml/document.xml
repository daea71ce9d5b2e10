<?xml version="1.0"?>
^^^^^ keyword.directive
      ^^^^^^^ attribute
              ^^^^^ string
                   ^^ keyword.directive
<?xml-stylesheet href="a.xsl" it's?>
^^^^^^^^^^^^^^^^ keyword.directive
                 ^^^^ attribute
                      ^^^^^^^ string
                                  ^^ keyword.directive
<!DOCTYPE shelf SYSTEM "shelf.dtd" [
^^^^^^^^^ keyword.directive
          ^^^^^ variable
                ^^^^^^ keyword
                       ^^^^^^^^^^^ string
  <!ELEMENT shelf (#PCDATA | book)*> <!-- it's here -->
  ^^^^^^^^^ keyword.directive
                   ^^^^^^^ type.builtin
                           ^ operator
                                     ^^^^^^^^^^^^^^^^^^ comment
  <!ATTLIST book id ID #REQUIRED %common;>
                    ^^ type.builtin
                       ^^^^^^^^^ keyword
                                 ^^^^^^^^ constant.character
  <!ENTITY mark "<b>'</b>">
                ^^^^^^^^^^ string
]>
<x:étagère xmlns:x='a>b' n="1&#38;">"text" 5 &mark;
^ punctuation
 ^^^^^^^^^ tag
           ^^^^^^^ attribute
                  ^ operator
                   ^^^^^ string
                           ^^ string
                             ^^^^^ string.escape
                                  ^ string
                                    ^^^^^^^^ none
                                             ^^^^^^ constant.character
<![CDATA[<a> & ]]]>b<br/></x:étagère>
^^^^^^^^^^^^^^^^^^^ string
                   ^ none
                       ^^ punctuation
                         ^^ punctuation
                           ^^^^^^^^^ tag
