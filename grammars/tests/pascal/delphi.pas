{$MODE Delphi}
{ one { two } a := 1; // }
        ^^^ comment
              ^ variable
