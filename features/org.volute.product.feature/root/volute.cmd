@echo off
rem The volute command of the packaged product. JAVA_OPTS go to the JVM.
setlocal
set "VOLUTE_DIR=%~dp0."
set "VOLUTE_JAVA=java"
if defined JAVA_HOME set "VOLUTE_JAVA=%JAVA_HOME%\bin\java"
for /f "usebackq tokens=1,3 delims=," %%a in ("%VOLUTE_DIR%\configuration\org.eclipse.equinox.simpleconfigurator\bundles.info") do (
  if "%%a"=="org.eclipse.osgi" set "VOLUTE_FRAMEWORK=%%b"
  if "%%a"=="org.volute.launcher" set "VOLUTE_LAUNCHER=%%b"
)
set "VOLUTE_CACHE=%LOCALAPPDATA%\volute"
if not exist "%VOLUTE_CACHE%" mkdir "%VOLUTE_CACHE%" 2>nul
"%VOLUTE_JAVA%" -XX:-UsePerfData -Djava.awt.headless=true %JAVA_OPTS% ^
  -cp "%VOLUTE_DIR%\%VOLUTE_LAUNCHER%;%VOLUTE_DIR%\%VOLUTE_FRAMEWORK%" ^
  "-Dvolute.home=%VOLUTE_DIR%" "-Dvolute.cache=%VOLUTE_CACHE%" org.volute.launcher.internal.Main %*
exit /b %ERRORLEVEL%
