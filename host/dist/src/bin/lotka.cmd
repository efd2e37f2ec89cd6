@echo off
rem Starts Lotka. JAVA_HOME chooses the runtime, and LOTKA_JAVA_OPTS adds options such as -Xmx8g.
setlocal
for %%I in ("%~dp0..") do set "LOTKA_HOME=%%~fI"
set "LOTKA_JAVA=java"
if defined JAVA_HOME set "LOTKA_JAVA=%JAVA_HOME%\bin\java"
"%LOTKA_JAVA%" "@%LOTKA_HOME%\lib\java.options" "-Dlotka.home=%LOTKA_HOME%" %LOTKA_JAVA_OPTS% -cp "%LOTKA_HOME%\lib\*" dev.lotka.host.cli.Main %*
exit /b %ERRORLEVEL%
