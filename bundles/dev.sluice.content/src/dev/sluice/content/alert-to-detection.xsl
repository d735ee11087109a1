<?xml version="1.0" encoding="UTF-8"?>
<!-- The prefixes that are not used reach the output, as they do on a server. -->
<xsl:stylesheet version="3.0" expand-text="yes" xpath-default-namespace="records:2" xmlns="detection:1"
    xmlns:rec="records:2" xmlns:stroom="stroom" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <xsl:template match="/records">
    <detections xsi:schemaLocation="detection:1 file://detection-v1.0.xsd"><xsl:apply-templates/></detections>
  </xsl:template>

  <xsl:template match="record">
    <xsl:variable name="time" select="data[@name = 'alertDetectTime']"/>
    <xsl:variable name="dashboard" select="data[@name = 'alertDashboardName']"/>
    <xsl:variable name="table" select="data[@name = 'alertTableName']"/>
    <detection>
      <detectTime>{$time/@value}</detectTime>
      <detectorName>Stroom Alerting</detectorName>
      <detectorEnvironment>Stroom</detectorEnvironment>
      <headline>{$dashboard/@value}</headline>
      <detail>{$table/@value}</detail>
      <xsl:for-each select="data[@name] except ($time, $dashboard, $table)">
        <value name="{@name}">{@value}</value>
      </xsl:for-each>
      <linkedEvents>
        <linkedEvent>
          <streamId>{data[@name = 'alertOriginalStreamId']/@value}</streamId>
          <eventId>{data[@name = 'alertOriginalEventId']/@value}</eventId>
        </linkedEvent>
      </linkedEvents>
    </detection>
  </xsl:template>
</xsl:stylesheet>
