@echo off
rem Starts the workbench, or runs a command. SLUICE_OPTS is passed to the JVM.
setlocal EnableExtensions DisableDelayedExpansion
set "here=%~dp0"
set "wanted=25"

rem The JVM announces these two variables on standard error, which belongs to the log.
set options=-Xlog:disable -XX:-UsePerfData %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %SLUICE_OPTS%
set JAVA_TOOL_OPTIONS=
set JDK_JAVA_OPTIONS=

call :find_java
if defined java goto found
echo sluice: Java %wanted% is needed, and none was found. Install it, or set JAVA_HOME to it. 1>&2
exit /b 2

:found
for %%j in ("%here%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
if "%~1"=="" goto workbench
if "%~1"=="-application" goto application
if not "%~1"=="ide" goto command
if "%~2"=="" goto workbench
set "second=%~2"
if not "%second:~0,1%"=="-" goto project

:command
"%java%" --enable-native-access=ALL-UNNAMED %options% -jar "%here%runner.jar" %*
exit /b %errorlevel%

:application
"%java%" "@%here%workbench.options" %options% -jar "%launcher%" -data @none %*
exit /b %errorlevel%

:project
if not "%~3"=="" goto no_folder
if not exist "%~f2\" goto no_folder
rem The dot keeps a final backslash from escaping the quote.
for %%f in ("%~f2\.") do set "project=%%~ff"
"%java%" "@%here%workbench.options" %options% -jar "%launcher%" "%project%"
goto ended

:no_folder
echo sluice: ide takes one folder, which must exist. 1>&2
exit /b 2

:workbench
"%java%" "@%here%workbench.options" %options% -jar "%launcher%"

:ended
rem The workbench asks for a restart by its exit status.
if %errorlevel%==23 goto workbench
exit /b %errorlevel%

rem Sets java to the first java.exe of the wanted version.
:find_java
set "java="
set "candidate=%here%runtime"
call :try_home
if not defined JAVA_HOME goto search_path
set "candidate=%JAVA_HOME:"=%"
call :try_home

:search_path
set "rest=%PATH:"=%"

:next_folder
if defined java exit /b
set "folder="
for /f "tokens=1,* delims=;" %%d in ("%rest%") do (
    set "folder=%%d"
    set "rest=%%e"
)
if exist "%folder%\java.exe" call :try_folder
if not defined folder exit /b
if not defined rest exit /b
goto next_folder

rem A java.exe may be a stub, such as Oracle's in javapath, which lies in no Java's own folder. It is then asked for that.
:try_folder
set "candidate=%folder%\.."
call :try_home
if defined java exit /b
if exist "%candidate%\release" exit /b
set "answer="
for /f "tokens=1,2,*" %%a in ('call "%folder%\java.exe" -XshowSettings:properties -version 2^>^&1') do (
    if "%%a"=="java.home" set "candidate=%%c"
    if "%%a"=="java.specification.version" set "answer=%%c"
)
call :try_home
rem The code page may have garbled its answer, and the stub itself will then do.
if not defined java if "%answer%"=="%wanted%" set "java=%folder%\java.exe"
exit /b

:try_home
if defined java exit /b
if not exist "%candidate%\bin\java.exe" exit /b
if not exist "%candidate%\release" exit /b
set "release="
for /f "usebackq tokens=1,* delims==" %%a in ("%candidate%\release") do if "%%a"=="JAVA_VERSION" set "release=%%~b"
for /f "delims=.-" %%v in ("%release%") do if "%%v"=="%wanted%" set "java=%candidate%\bin\java.exe"
exit /b
