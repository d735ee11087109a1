<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.jdt.junit.launchconfig">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="sluice-tests"/>
  <stringAttribute key="org.eclipse.jdt.junit.CONTAINER" value="=sluice-tests"/>
  <stringAttribute key="org.eclipse.jdt.junit.TEST_KIND" value="org.eclipse.jdt.junit.loader.junit5"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-ea &quot;-Dsluice.root=${workspace_loc:sluice}&quot;"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:sluice-tests}/bin"/>
</launchConfiguration>
