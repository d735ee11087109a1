<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="atomic" point="org.eclipse.core.filesystem.filesystems">
    <filesystem scheme="sluice">
      <run class="dev.sluice.ui.project.AtomicFileSystem"/>
    </filesystem>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="dev.sluice.ui.project.documentInput" class="dev.sluice.ui.project.DocumentInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.sluice" name="Sluice"/>
    <view id="dev.sluice.ui.project.projects" name="Projects" category="dev.sluice" icon="icons/project.svg"
        class="dev.sluice.ui.project.tree.ProjectsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.sluice.project" name="Project"/>
    <command id="dev.sluice.project.open" name="Open Project…" categoryId="dev.sluice.project"
        defaultHandler="dev.sluice.ui.project.tree.OpenProjectHandler"/>
    <command id="dev.sluice.project.close" name="Close Project" categoryId="dev.sluice.project"
        defaultHandler="dev.sluice.ui.project.tree.CloseProjectHandler"/>
    <command id="dev.sluice.project.export" name="Export Pack…" categoryId="dev.sluice.project"
        defaultHandler="dev.sluice.ui.project.export.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:dev.sluice.ui.project.projects">
      <separator name="subject"/>
      <separator name="project" visible="true"/>
      <command commandId="dev.sluice.project.export"/>
      <command commandId="dev.sluice.project.close"/>
    </menuContribution>
  </extension>
</plugin>
