@echo off
rem Starts cladeatlas. It needs Java 17 or later, in JAVA_HOME or on the PATH.
rem CLADEATLAS_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:+UseSerialGC -Xms128m -Xmn64m %CLADEATLAS_JAVA_OPTS% -cp "%~dp0..\lib\*" org.cladeatlas.cli.Main %*
exit /b %ERRORLEVEL%
