@echo off
rem Runs Skycell from wherever it is unpacked. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined SKYCELL_PLUGINS set "SKYCELL_PLUGINS=%~dp0..\plugins"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow "-Dskycell.plugins=%SKYCELL_PLUGINS%" "-Dskycell.examples=%~dp0..\examples" %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.skycell.cli.Main %*
exit /b %ERRORLEVEL%
