const pair = <
             ^ !punctuation.tag
  // what's kept
  ^^^^^^^^^^^^^^ comment
  Kept /* first */,
  ^^^^ !type.component
>(kept: Kept) => [kept, 2];
                        ^ number
const bound = <
              ^ !punctuation.tag
  /** It's a key. */
  Key extends string
      ^^^^^^^ keyword
>(key: Key) => 3;
               ^ number
const element = <
                ^ punctuation.tag
  // it's still an element
  div>it's text</div>;
  ^^^ tag
      ^^^^^^^^^ none
type Pick = <T>({ value }) => T;
            ^ !punctuation.tag
const last = 4;
             ^ number
