// Answers for the scanner of Free Pascal's fcl-passrc, as language.program describes.
program scan;

{$mode objfpc}{$H+}

uses SysUtils, PScanner;

type
  // Reads both arms of a conditional, and no included file, as a highlighter does.
  TWholeScanner = class(TPascalScanner)
    IsDirective: Boolean;
    function HandleDirective(const Text: string): TToken; override;
  end;

function TWholeScanner.HandleDirective(const Text: string): TToken;
begin
  IsDirective := True;
  // The mode says whether comments nest.
  if SameText(Text, '$mode delphi') then SetCompilerMode('delphi');
  Result := tkComment;
end;

var
  Source, Spans: string;
  LineStarts: array of Integer;

procedure Load(const Path: string);
var
  At: Integer;
begin
  Source := GetFileAsString(Path);
  Spans := '';
  LineStarts := [0];
  for At := 1 to Length(Source) do
    if (Source[At] = #10) or (Source[At] = #13) and (Copy(Source, At + 1, 1) <> #10) then
      Insert(At, LineStarts, Length(LineStarts));
end;

function Offset(Row, Column: Integer): Integer;
begin
  Result := LineStarts[Row - 1] + Column - 1;
end;

procedure Add(Start, Stop: Integer; const Kind: string);
begin
  if Spans <> '' then Spans := Spans + ',';
  Spans := Spans + Format('[%d,%d,"%s"]', [Start, Stop, Kind]);
end;

function Reading(Scanner: TWholeScanner): string;
var
  Token: TToken;
  Previous: TToken = tkEOF;
  Tokens: Integer = 0;
  Start, Stop: Integer;
begin
  repeat
    Scanner.IsDirective := False;
    Token := Scanner.FetchToken;
    if Token = tkEOF then Break;
    if Token in [tkWhitespace, tkTab, tkLineEnding] then Continue;
    Inc(Tokens);
    Start := Offset(Scanner.CurTokenPos.Row, Scanner.CurTokenPos.Column);
    Stop := Offset(Scanner.CurRow, Scanner.CurColumn);
    case Token of
      tkComment: if not Scanner.IsDirective then Add(Start, Stop, 'comment');
      tkNumber: Add(Start, Stop, 'number');
      // Only a parser tells the character ^T from a pointer to T.
      tkString, tkChar: if Source[Start + 1] = '^' then Add(Start, Stop, 'unknown') else Add(Start, Stop, 'string');
      tkAsm:
        begin
          Scanner.ReadNonPascalTillEndToken(False);
          Add(Stop, Offset(Scanner.CurRow, Scanner.CurColumn), 'unknown');
        end;
      tkDot:
        if Previous = tkEnd then
        begin
          Add(Stop, Length(Source), 'unknown');
          Break;
        end;
    end;
    Previous := Token;
  until False;
  Result := Format('{"tokens":%d,"spans":[%s]}', [Tokens, Spans]);
end;

var
  Path: string;
  Resolver: TFileResolver;
  Scanner: TWholeScanner;
begin
  Resolver := TFileResolver.Create;
  while not Eof do
  begin
    ReadLn(Path);
    Load(Path);
    Scanner := TWholeScanner.Create(Resolver);
    try
      Scanner.OpenFile(Path);
      WriteLn(Reading(Scanner));
    except
      on EScannerError do WriteLn('null');
    end;
    Scanner.Free;
  end;
  Resolver.Free;
end.
