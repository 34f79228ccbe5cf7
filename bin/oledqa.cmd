@echo off
rem Runs oledqa, from any folder. In a checkout, it first builds the jar if that is missing or stale.
rem No path stands inside brackets, which a folder such as "Program Files (x86)" would close.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "OLEDQA_ROOT=%~dp0.."
set "JAVA=java.exe"
if not defined JAVA_HOME goto find
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" goto nojava

:find
set "JAR=%OLEDQA_ROOT%\lib\oledqa.jar"
if exist "%JAR%" goto run
if not exist "%OLEDQA_ROOT%\pom.xml" goto nojar
set "JAR=%OLEDQA_ROOT%\target\oledqa.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:OLEDQA_ROOT; $built = (Get-Item target\oledqa.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, features, fixtures -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo oledqa: building; the first time takes a minute or two 1>&2
call mvn -B -q -f "%OLEDQA_ROOT%\pom.xml" -Dquick -Dmaven.test.skip=true -Dassembly.skipAssembly package 1>&2 <nul
if errorlevel 1 goto nobuild

:run
rem The optimising compiler costs more than it saves, on all but the longest runs.
set "LEVEL=1"
if "%~1"=="selftest" set "LEVEL=4"
rem Java exits with 1 when it cannot start, crashes or is killed. So a fail comes back as 101.
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=%LEVEL% -Doledqa.failStatus=101 %JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="101" exit /b 1
if "%STATUS%"=="0" exit /b 0
if "%STATUS%"=="2" exit /b 2
if "%STATUS%"=="3" exit /b 3
if "%STATUS%"=="9009" goto nojava
echo oledqa: Java ended with %STATUS%, so there is no verdict. Java 17 or later is needed; see JAVA_HOME and JAVA_OPTS 1>&2
exit /b 3

:nojava
echo oledqa: Java 17 or later is needed, and "%JAVA%" was not found 1>&2
exit /b 3

:nojar
echo oledqa: "%JAR%" is missing; unpack the whole zip, and run this file where it is 1>&2
exit /b 3

:nobuild
echo oledqa: the build failed; it needs Maven on the PATH and a JDK, 17 or later 1>&2
exit /b 3
