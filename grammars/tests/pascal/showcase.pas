unit Timetable;

{$mode objfpc}{$H+}

interface

uses
  SysUtils, Classes;

const
  MinutesInDay = 24 * 60;
  NoTrain = $FFFF;

type
  { One departure, in minutes after midnight. }
  TDeparture = record
    Minute: 0..MinutesInDay;
    Destination: string;
  end;

  TBoard = class(TPersistent)
  private
    FRows: array of TDeparture;
    FStation: string;
  public
    function Next(const After: Integer): string; virtual;
    property Station: string read FStation write FStation;
  end;

implementation

(* The rows are kept in order, so the first that fits is the best. *)
function TBoard.Next(const After: Integer): string;
var
  Row: TDeparture;
begin
  if (After < 0) or (After >= MinutesInDay) then
    raise ERangeError.Create('That isn''t a time of day');
  for Row in FRows do
    if Row.Minute > After then
    begin
      // A tab parts the columns.
      Result := Format('%.2d:%.2d', [Row.Minute div 60, Row.Minute mod 60]) + #9 + Row.Destination;
      Exit;
    end;
  Result := '';
end;

end.
