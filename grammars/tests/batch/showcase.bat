@echo off
rem Copies the day's readings to the archive, and keeps the newest few.
setlocal EnableDelayedExpansion

set "SOURCE=%~dp0readings"
set ARCHIVE=%LOCALAPPDATA%\Tides\archive
set /a KEEP=7, COPIED=0

if "%~1"=="/?" goto usage
if not "%~1"=="" set KEEP=%~1
if not exist "%SOURCE%" (
    echo There is no folder %SOURCE% 1>&2
    exit /b 1
)
if not exist "%ARCHIVE%" mkdir "%ARCHIVE%"

:: Empty files come from a gauge that was offline.
for %%F in ("%SOURCE%\*.csv") do (
    if %%~zF gtr 0 (
        copy /y "%%F" "%ARCHIVE%" >nul && set /a COPIED+=1
    ) else (
        call :warn "%%~nxF is empty"
    )
)
echo Copied !COPIED! files ^(keeping %KEEP%^).

for /f "skip=%KEEP% delims=" %%F in ('dir /b /o-d "%ARCHIVE%"') do (
    del "%ARCHIVE%\%%F"
    if errorlevel 1 call :warn "could not delete %%F"
)

endlocal
goto :eof

:warn
echo [%TIME:~0,8%] warning: %~1
exit /b 0

:usage
echo Usage: %~n0 [files to keep]
exit /b 2
