@echo off
rem Runs oledqa, from any folder. In a checkout, it first builds the jar if that is missing or stale.
setlocal
set "OLEDQA_ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo oledqa: Java 17 or later is needed, and was not found 1>&2
  exit /b 3
)

set "JAR=%OLEDQA_ROOT%\lib\oledqa.jar"
if exist "%JAR%" goto run
set "JAR=%OLEDQA_ROOT%\target\oledqa.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:OLEDQA_ROOT; $built = (Get-Item target\oledqa.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, features, fixtures -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo oledqa: building; the first time takes a minute or two 1>&2
call mvn -B -q -f "%OLEDQA_ROOT%\pom.xml" -Dquick -Dmaven.test.skip=true -Dassembly.skipAssembly package 1>&2
if errorlevel 1 (
  echo oledqa: the build failed; it needs Maven on the PATH 1>&2
  exit /b 3
)

:run
rem The optimising compiler costs more than it saves, on all but the longest runs.
set "LEVEL=1"
if "%~1"=="selftest" set "LEVEL=4"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=%LEVEL% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
