<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.jdt.launching.localJavaApplication">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="sluice-tests"/>
  <stringAttribute key="org.eclipse.jdt.launching.MAIN_TYPE" value="dev.sluice.runner.Main"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="${string_prompt:the command:run examples/web-access}"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:sluice}"/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="SLUICE_HOME" value="${workspace_loc:sluice}/.build/eclipse/runner/home"/>
    <mapEntry key="SLUICE_CACHE" value="${workspace_loc:sluice}/.build/eclipse/runner/cache"/>
  </mapAttribute>
</launchConfiguration>
