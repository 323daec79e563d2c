@echo off
rem Runs milkrun on Java 17 or later. MILKRUN_JAVA_OPTIONS adds options for Java, such as -Xmx8g.
setlocal

set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if "%JAVA%"=="java" where java >nul 2>nul || (
  echo milkrun needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 3
)
if not defined MILKRUN_CACHE set "MILKRUN_CACHE=%LOCALAPPDATA%\milkrun"

"%JAVA%" -XX:MaxRAMPercentage=75 -XX:+UseParallelGC -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Dsun.misc.unsafe.memory.access=allow %MILKRUN_JAVA_OPTIONS% "-Dmilkrun.cache=%MILKRUN_CACHE%" -jar "%~dp0..\lib\milkrun.jar" %*
exit /b %ERRORLEVEL%
