@if (f($a, ')') > 1) <b> @endif
^^^ keyword.directive
       ^^ variable
           ^^^ string
                  ^ number
                      ^ tag
                         ^^^^^^ keyword.directive
{{ $a->b("c") }} {!! $d !!} {{-- it's {{ $e }} --}} f
       ^ method
              ^^ punctuation.template
                        ^^^ punctuation.template
                                 ^^^^^^^^^^^^^ comment
                                                    ^ none
a@if.org @@if @{{ $b }} <i @click="c" @show="d"> @money($e)
 ^^^ none
         ^^^^ constant.escape
                  ^^ none
                           ^^^^^^ attribute
                                      ^^^^^ attribute
                                                        ^^ variable
<style>@media(min-width: 1px) { a { top: {{ $b }}px } }</style>
              ^^^^^^^^^ property
                                            ^^ variable
@php($a = 1) <b> @php $c = @f(); @endphp <i>
     ^^ variable
              ^ tag
                      ^^ variable
                                 ^^^^^^^ keyword.directive
                                          ^ tag
<?php /** @var A $a */ ?> @verbatim {{ $b }} @endverbatim
          ^^^^ comment
                                       ^^ none
                                             ^^^^^^^^^^^^ keyword.directive
