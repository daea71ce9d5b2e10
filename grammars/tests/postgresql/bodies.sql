create function a() returns int as $$
                                   ^^ punctuation
begin -- it's code
^^^^^ keyword
      ^^^^^^^^^^^^ comment
  execute $x$ it's text $x$; return 1;
              ^^^^^^^^^ string
                                    ^ number
end $$ language plpgsql;
    ^^ punctuation
       ^^^^^^^^ keyword
do $do$ declare n int; begin perform 2; end -- the tag ends a comment $do$; select 3;
        ^^^^^^^ keyword
                                               ^^^^^^^ comment
                                                                                   ^ number
create function b() returns int language sql as $$select 4$$;
                                                         ^ number
create function c() returns int as $$
with open("f") as f: return 5 # it's Python
^^^^ string
                            ^ string
$$ language plpython3u;
   ^^^^^^^^ keyword
create function d() returns int as $$ BEGIN { strict->import } $$ language plperl;
                                      ^^^^^ string
select $$select 6$$, 7;
         ^^^^^^^^ string
                     ^ number
