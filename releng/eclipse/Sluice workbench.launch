<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="dev.sluice.ui.app.product"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <setAttribute key="selected_features">
    <setEntry value="dev.sluice.feature:default"/>
  </setAttribute>
  <setAttribute key="additional_plugins">
    <setEntry value="org.apache.aries.spifly.dynamic.bundle:0.0.0:default:true:2:true"/>
    <setEntry value="org.eclipse.equinox.event:0.0.0:default:true:2:true"/>
  </setAttribute>
  <stringAttribute key="location" value="${workspace_loc:sluice}/.build/eclipse/workbench/workspace"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="&quot;@${workspace_loc:sluice}/features/dev.sluice.feature/rootfiles/workbench.options&quot; -Dslf4j.internal.verbosity=ERROR"/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="SLUICE_HOME" value="${workspace_loc:sluice}/.build/eclipse/workbench/home"/>
    <mapEntry key="SLUICE_CACHE" value="${workspace_loc:sluice}/.build/eclipse/workbench/cache"/>
  </mapAttribute>
</launchConfiguration>
