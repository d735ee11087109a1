<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.sluice.feature" label="Sluice" version="0.1.0.qualifier">
  <plugin id="dev.sluice.core" version="0.0.0"/>
  <plugin id="dev.sluice.content" version="0.0.0"/>
  <plugin id="dev.sluice.parsers" version="0.0.0"/>
  <plugin id="dev.sluice.reference" version="0.0.0"/>
  <plugin id="dev.sluice.xslt" version="0.0.0"/>
  <plugin id="dev.sluice.pipeline" version="0.0.0"/>
  <plugin id="dev.sluice.syntax" version="0.0.0"/>
  <plugin id="dev.sluice.project" version="0.0.0"/>
  <plugin id="dev.sluice.stepping" version="0.0.0"/>
  <plugin id="dev.sluice.language" version="0.0.0"/>
  <plugin id="dev.sluice.testing" version="0.0.0"/>
  <plugin id="dev.sluice.exchange" version="0.0.0"/>
  <plugin id="dev.sluice.authoring" version="0.0.0"/>
  <plugin id="dev.sluice.application" version="0.0.0"/>
  <plugin id="dev.sluice.runner" version="0.0.0"/>
  <plugin id="dev.sluice.ui.common" version="0.0.0"/>
  <plugin id="dev.sluice.ui.workspace" version="0.0.0"/>
  <plugin id="dev.sluice.ui.project" version="0.0.0"/>
  <plugin id="dev.sluice.ui.editors" version="0.0.0"/>
  <plugin id="dev.sluice.ui.stepping" version="0.0.0"/>
  <plugin id="dev.sluice.ui.app" version="0.0.0"/>

  <!-- Bundles that no Sluice manifest requires. Their own dependencies follow by themselves. -->
  <plugin id="org.apache.aries.spifly.dynamic.bundle" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views.log" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" ws="cocoa" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
