@echo off
rem Starts Sello from wherever this folder is. SELLO_OPTS is added last to the JVM's options.
setlocal
set "SELLO_JAVA=java"
if defined JAVA_HOME set "SELLO_JAVA=%JAVA_HOME%\bin\java"
"%SELLO_JAVA%" -XX:+UseSerialGC -Xms24m -XX:-UsePerfData -XX:+IgnoreUnrecognizedVMOptions ^
  --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow ^
  -Dfile.encoding=UTF-8 -cp "%~dp0..\lib\sello.jar" %SELLO_OPTS% dev.sello.Main %*
exit /b %ERRORLEVEL%
