<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="dev.sluice" name="Sluice"/>
    <view id="dev.sluice.ui.project.projects" name="Projects" category="dev.sluice" icon="platform:/plugin/dev.sluice.ui.common/icons/project.svg"
        class="dev.sluice.ui.project.tree.ProjectsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.sluice.project" name="Project"/>
    <command id="dev.sluice.project.open" name="Open Project…" categoryId="dev.sluice.project"
        defaultHandler="dev.sluice.ui.project.tree.OpenProjectHandler"/>
    <command id="dev.sluice.project.close" name="Close Project" categoryId="dev.sluice.project"
        defaultHandler="dev.sluice.ui.project.tree.CloseProjectHandler"/>
    <command id="dev.sluice.project.new" name="New Translation from a Log…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:TRANSLATION"/>
    <command id="dev.sluice.project.sample" name="New Sample…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:SAMPLE"/>
    <command id="dev.sluice.project.lookup" name="Add Lookup from a Table…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:LOOKUP"/>
    <command id="dev.sluice.project.version" name="Stroom Version…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:VERSION"/>
    <command id="dev.sluice.project.import" name="Import…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:IMPORT"/>
    <command id="dev.sluice.project.export" name="Export Pack…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.wizards.WizardHandler:EXPORT"/>
    <command id="dev.sluice.document.new" name="New Document" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.tree.DocumentActionHandler:NEW">
      <commandParameter id="dev.sluice.document.type" name="Type" optional="false"/>
    </command>
    <command id="dev.sluice.document.rename" name="Rename Document…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.tree.DocumentActionHandler:RENAME"/>
    <command id="dev.sluice.document.move" name="Move Document…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.tree.DocumentActionHandler:MOVE"/>
    <command id="dev.sluice.document.copy" name="Copy Document…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.tree.DocumentActionHandler:COPY"/>
    <command id="dev.sluice.document.delete" name="Delete Document…" categoryId="dev.sluice.project"
             defaultHandler="dev.sluice.ui.project.tree.DocumentActionHandler:DELETE"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:dev.sluice.ui.project.projects">
      <separator name="subject"/>
      <separator name="filing" visible="true"/>
      <menu id="dev.sluice.menu.newHere" label="New" mnemonic="N"/>
      <command commandId="dev.sluice.document.rename" label="Rename…" mnemonic="R"/>
      <command commandId="dev.sluice.document.move" label="Move…" mnemonic="M"/>
      <command commandId="dev.sluice.document.copy" label="Copy…" mnemonic="C"/>
      <command commandId="dev.sluice.document.delete" label="Delete…" mnemonic="D"/>
      <separator name="project" visible="true"/>
      <command commandId="dev.sluice.project.sample"/>
      <command commandId="dev.sluice.project.lookup"/>
      <command commandId="dev.sluice.project.version"/>
      <command commandId="dev.sluice.project.export"/>
      <command commandId="dev.sluice.project.close"/>
    </menuContribution>
    <menuContribution locationURI="popup:dev.sluice.menu.newHere">
      <command commandId="dev.sluice.document.new" label="Stylesheet…" mnemonic="S">
        <parameter name="dev.sluice.document.type" value="XSLT"/>
      </command>
      <command commandId="dev.sluice.document.new" label="Data Splitter…" mnemonic="D">
        <parameter name="dev.sluice.document.type" value="TextConverter"/>
      </command>
      <command commandId="dev.sluice.document.new" label="Pipeline…" mnemonic="P">
        <parameter name="dev.sluice.document.type" value="Pipeline"/>
      </command>
      <command commandId="dev.sluice.document.new" label="Feed…" mnemonic="F">
        <parameter name="dev.sluice.document.type" value="Feed"/>
      </command>
      <command commandId="dev.sluice.document.new" label="Dictionary…" mnemonic="i">
        <parameter name="dev.sluice.document.type" value="Dictionary"/>
      </command>
      <command commandId="dev.sluice.document.new" label="Folder…" mnemonic="o">
        <parameter name="dev.sluice.document.type" value="Folder"/>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.sluice.ui.project.projects" name="In the Projects view" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.sluice.ui.project.libraries" name="Libraries" class="dev.sluice.ui.project.wizards.LibrariesPage"/>
  </extension>
</plugin>
