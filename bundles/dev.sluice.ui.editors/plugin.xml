<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.sluice.ui.editors.document" name="Document Editor" class="dev.sluice.ui.editors.DocumentEditor"
        icon="platform:/plugin/dev.sluice.ui.project/icons/file.svg"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"/>
  </extension>
</plugin>
