<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="dev.sluice.ui.workspace.WorkspaceServiceFactory">
      <service serviceClass="dev.sluice.ui.workspace.OpenProjects"/>
      <service serviceClass="dev.sluice.ui.workspace.ProjectGrants"/>
    </serviceFactory>
  </extension>
  <extension id="atomic" point="org.eclipse.core.filesystem.filesystems">
    <filesystem scheme="sluice">
      <run class="dev.sluice.ui.workspace.resources.AtomicFileSystem"/>
    </filesystem>
    <filesystem scheme="sluice-documents">
      <run class="dev.sluice.ui.workspace.resources.DocumentFileSystem"/>
    </filesystem>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="dev.sluice.ui.project.documentInput" class="dev.sluice.ui.workspace.ProjectInput$Factory"/>
  </extension>
</plugin>
