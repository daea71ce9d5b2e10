<script>const a = <b>it's</b>;</script>
        ^^^^^ keyword
                     ^^^^ !string
<script generic="T extends string" lang="ts">let a = <number>b;</script>
                   ^^^^^^^ keyword
                                                      ^^^^^^ type
<style lang="less">@a: 1px; // b</style>
                   ^^ variable
                            ^^^^ comment
                                  ^^^^^ tag
<style lang='stylus'>a
  content "open</style>
                 ^^^^^ tag
<template lang="pug">
p it's <b {{
^^^^^^^^^^^^ none
</template>
<i18n>{ "en": 1 }</i18n>
        ^^^^ string
              ^ number
<route lang="yaml">
name: 1 # first
        ^^^^^^^ comment
</route>
  ^^^^^ tag
