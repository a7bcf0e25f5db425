@echo off
rem Double-click to open the workbench. It has not been tested on Windows: see docs\install.md.
setlocal
title PC Girder Checker - keep this window open
if not exist "%~dp0dev.py" goto packed
set "RECENT=import sys; sys.exit(sys.version_info < (3, 11))"
set "PYTHON=py -3"
%PYTHON% -c "%RECENT%" >nul 2>&1 || set "PYTHON=python"
%PYTHON% -c "%RECENT%" >nul 2>&1 || goto no_python
%PYTHON% "%~dp0dev.py" serve %* || goto failed
exit /b 0

:packed
echo Extract the whole folder first, and start this file from there.
goto failed

:no_python
echo Python 3.11 or later was not found. Install it, and start this file again.

:failed
pause
exit /b 1
