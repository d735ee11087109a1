<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="dev.sluice.ui.stepping.pipeline" name="Pipeline" category="dev.sluice"
        icon="platform:/plugin/dev.sluice.ui.project/icons/pipeline.svg" class="dev.sluice.ui.stepping.pipeline.PipelineView"/>
    <view id="dev.sluice.ui.stepping.input" name="Input" category="dev.sluice" icon="icons/input.svg"
        class="dev.sluice.ui.stepping.panes.InputView"/>
    <view id="dev.sluice.ui.stepping.output" name="Output" category="dev.sluice" icon="icons/output.svg"
        class="dev.sluice.ui.stepping.panes.OutputView"/>
    <view id="dev.sluice.ui.stepping.log" name="Log" category="dev.sluice" icon="icons/log.svg"
        class="dev.sluice.ui.stepping.log.LogView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.sluice.step" name="Step"/>
    <command id="dev.sluice.step.sample" name="Step This Sample" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepSampleHandler"/>
    <command id="dev.sluice.step.first" name="First Record" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:FIRST"/>
    <command id="dev.sluice.step.back" name="Previous Record" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:BACK"/>
    <command id="dev.sluice.step.forward" name="Next Record" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:FORWARD"/>
    <command id="dev.sluice.step.last" name="Last Record" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:LAST"/>
    <command id="dev.sluice.step.goTo" name="Go to Record…" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:GO_TO"/>
    <command id="dev.sluice.step.refresh" name="Refresh" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:REFRESH"/>
    <command id="dev.sluice.step.previousElement" name="Previous Element" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:PREVIOUS_ELEMENT"/>
    <command id="dev.sluice.step.nextElement" name="Next Element" categoryId="dev.sluice.step"
        defaultHandler="dev.sluice.ui.stepping.StepHandler:NEXT_ELEMENT"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.sluice.step.first" icon="icons/first.svg"/>
    <image commandId="dev.sluice.step.back" icon="icons/back.svg"/>
    <image commandId="dev.sluice.step.forward" icon="icons/forward.svg"/>
    <image commandId="dev.sluice.step.last" icon="icons/last.svg"/>
    <image commandId="dev.sluice.step.goTo" icon="icons/goTo.svg"/>
    <image commandId="dev.sluice.step.refresh" icon="icons/refresh.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:dev.sluice.ui.project.projects?after=subject">
      <command commandId="dev.sluice.step.sample">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="dev.sluice.ui.project.SampleFolder"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
