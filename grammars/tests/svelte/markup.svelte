{#if a < 1 && /[}']/.test(b)}it's{:else if c / 2 > d / 3}{/if}
 ^^^ keyword.control
         ^ number
              ^^^^^^ regexp
                             ^^^^ none
                                  ^^^^^^^^ keyword.control
                                               ^ number
                                                          ^^^ keyword.control
<a href="/x/{f("}")}/y" on:click|once={() => { n++ }} {id} b={`${c}}`}>z</a>
        ^^^^ string
             ^ function
               ^^^ string
                    ^^^ string
                        ^^^ keyword
                           ^^^^^^^^^^ attribute
                                                       ^^ variable
                                                                 ^ variable
                                                                   ^^ !none
                                                                       ^ none
{#await p then v}{@html v /* } */}{/await}
          ^^^^ keyword.control
                  ^^^^^ keyword
                          ^^^^^^^ comment
                                   ^^^^^^ keyword
<ui.Card /><svelte:window />
 ^^^^^^^ type.component
            ^^^^^^^^^^^^^ keyword
<style lang="scss">$a: 1; // b</style>
                   ^^ variable
                          ^^^^ comment
