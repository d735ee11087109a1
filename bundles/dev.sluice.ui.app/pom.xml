<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sluice</groupId>
    <artifactId>sluice</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>dev.sluice.ui.app</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- A first start copies the example out of this bundle. -->
    <resources>
      <resource>
        <directory>${sluice.root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
