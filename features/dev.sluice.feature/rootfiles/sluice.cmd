@echo off
rem Starts the workbench, or runs a command. SLUICE_OPTS is passed to the JVM.
setlocal

set "java=%~dp0runtime"
if not exist "%java%\bin\java.exe" set "java=%JAVA_HOME%"
if not exist "%java%\bin\java.exe" for %%j in (java.exe) do set "java=%%~dp$PATH:j.."
findstr /b /r "JAVA_VERSION=.25[^0-9]" "%java%\release" >nul 2>&1
if errorlevel 1 (
    echo sluice: Java 25 is needed, and none was found. Install it, or set JAVA_HOME to it. 1>&2
    exit /b 2
)

rem The JVM announces these two variables on standard error, which belongs to the log.
set options=-Xlog:disable -XX:-UsePerfData %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %SLUICE_OPTS%
set JAVA_TOOL_OPTIONS=
set JDK_JAVA_OPTIONS=

for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
if "%~1"=="" goto workbench
if "%~1"=="ide" goto project
"%java%\bin\java.exe" %options% -jar "%~dp0runner.jar" %*
exit /b %errorlevel%

:project
if "%~2"=="" goto workbench
"%java%\bin\java.exe" "@%~dp0workbench.options" %options% -jar "%launcher%" "%~f2"
goto ended

:workbench
"%java%\bin\java.exe" "@%~dp0workbench.options" %options% -jar "%launcher%"

:ended
rem The workbench asks for a restart by its exit status.
if %errorlevel%==23 goto workbench
exit /b %errorlevel%
