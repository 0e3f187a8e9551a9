@echo off
rem Runs Vbar. VBAR_OPTS holds further options for Java.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
    echo vbar: needs Java, version 17 or newer, on the PATH or in JAVA_HOME 1>&2
    exit /b 2
)
"%java%" -XX:MaxRAMPercentage=50 %VBAR_OPTS% "-Dvbar.schemas=%~dp0..\schema" -jar "%~dp0..\lib\vbar.jar" %*
exit /b %errorlevel%
