<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a schema for each version in differences.xml, which says what its changes mean. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:sluice:derive" exclude-result-prefixes="f" expand-text="yes">
  <!-- The URIs of the folder that has each edition in a folder of its number, and of the folder to write to. -->
  <xsl:param name="editions" as="xs:string" required="yes"/>
  <xsl:param name="schemas" as="xs:string" required="yes"/>

  <xsl:strip-space elements="xs:*"/>
  <xsl:mode name="change" on-no-match="shallow-copy"/>
  <xsl:mode name="content" on-no-match="fail"/>
  <xsl:mode name="finish" on-no-match="shallow-copy"/>

  <xsl:key name="id" match="version | changes" use="@id"/>
  <xsl:key name="path" match="xs:*[f:step(.)]"
      use="string-join(ancestor-or-self::*/f:step(.), '/'), string-join((ancestor::*/f:step(.), '*'), '/')"/>

  <xsl:template match="/differences">
    <xsl:for-each select="version">
      <xsl:result-document href="{$schemas}/event-logging-v{@id}.xsd" indent="yes">
        <xsl:apply-templates select="f:derive(.)" mode="finish">
          <xsl:with-param name="version" select="@id" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:edition" as="document-node()">
    <xsl:param name="number" as="xs:string"/>
    <xsl:sequence select="doc($editions || '/' || $number || '/event/logging/impl/schema.xsd')"/>
  </xsl:function>

  <xsl:function name="f:derive" as="document-node()">
    <xsl:param name="version" as="element(version)"/>
    <xsl:iterate select="$version/key('id', @with)/*, $version/*">
      <xsl:param name="schema" select="$version/(if (@from) then f:derive(key('id', @from)) else f:edition(@edition))"/>
      <xsl:on-completion select="$schema"/>
      <xsl:next-iteration>
        <xsl:with-param name="schema">
          <xsl:apply-templates select="$schema" mode="change">
            <xsl:with-param name="change" select="." tunnel="yes"/>
            <xsl:with-param name="targets" select="f:targets(., $schema)" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:with-param>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Paths -->

  <xsl:function name="f:step" as="xs:string?">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="$node/(
        if (self::xs:attribute) then '@' || @name
        else (@name, self::xs:enumeration/@value, self::xs:element/@ref ! substring-after(., ':')) ! string())"/>
  </xsl:function>

  <xsl:function name="f:find" as="element()+">
    <xsl:param name="paths" as="xs:string"/>
    <xsl:param name="schema" as="document-node()"/>
    <xsl:sequence select="for $path in tokenize($paths) return
        let $found := key('path', $path, $schema) return
        if ($found) then $found else error((), 'The schema has nothing at ' || $path)"/>
  </xsl:function>

  <!-- The list of children or of values that a declaration holds. -->
  <xsl:function name="f:list" as="element()">
    <xsl:param name="declaration" as="element()"/>
    <xsl:sequence select="($declaration//(xs:sequence | xs:choice | xs:restriction))[1]"/>
  </xsl:function>

  <xsl:function name="f:targets" as="element()+">
    <xsl:param name="change" as="element()"/>
    <xsl:param name="schema" as="document-node()"/>
    <xsl:variable name="found" select="$change/(@at, @in, @before, @after) ! f:find(., $schema)"/>
    <xsl:sequence select="
        if (empty($found)) then $schema/*
        else if ($change/(@in, self::values)) then $found ! f:list(.)
        else $found"/>
  </xsl:function>

  <!-- Changes -->

  <xsl:template match="xs:*" mode="change">
    <xsl:param name="change" as="element()" tunnel="yes"/>
    <xsl:param name="targets" as="element()+" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test=". intersect $targets">
        <xsl:apply-templates select="$change" mode="change">
          <xsl:with-param name="target" select="."/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="remove" mode="change"/>

  <xsl:template match="add[@before | @after]" mode="change">
    <xsl:param name="target" as="element()"/>
    <xsl:sequence select="@after ! $target, f:content(*), @before ! $target"/>
  </xsl:template>

  <xsl:template match="add" mode="change">
    <xsl:param name="target" as="element()"/>
    <xsl:variable name="added" select="f:content(*)"/>
    <xsl:copy select="$target">
      <xsl:sequence select="@*, node(), $added"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="values" mode="change">
    <xsl:param name="target" as="element(xs:restriction)"/>
    <xsl:variable name="values" select="f:values(.)"/>
    <xsl:copy select="$target">
      <!-- A value that stays keeps its documentation. -->
      <xsl:sequence select="@*, * except xs:enumeration,
          for $value in $values return (xs:enumeration[@value = $value/@value], $value)[1]"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="change" mode="change">
    <xsl:param name="target" as="element()"/>
    <xsl:variable name="change" select="."/>
    <xsl:copy select="$target">
      <xsl:sequence select="@*, $change/@abstract, f:content($change/(@type, @count)),
          node() except xs:complexType[$change/@type]"/>
    </xsl:copy>
  </xsl:template>

  <!-- What is added -->

  <xsl:function name="f:content" as="node()*">
    <xsl:param name="entries" as="node()*"/>
    <xsl:apply-templates select="$entries" mode="content"/>
  </xsl:function>

  <xsl:function name="f:values" as="element(xs:enumeration)+">
    <xsl:param name="words" as="xs:string"/>
    <xsl:for-each select="tokenize($words)">
      <xs:enumeration value="{.}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:documentation" as="element(xs:annotation)">
    <xsl:param name="entry" as="element()"/>
    <xs:annotation><xs:documentation>{normalize-space($entry/text()[1])}</xs:documentation></xs:annotation>
  </xsl:function>

  <xsl:template match="borrow" mode="content">
    <xsl:sequence select="f:find(@at, f:edition('4'))"/>
  </xsl:template>

  <xsl:template match="value" mode="content">
    <xsl:sequence select="f:values(.)"/>
  </xsl:template>

  <xsl:template match="pattern" mode="content">
    <xs:pattern value="{.}"/>
  </xsl:template>

  <xsl:template match="data" mode="content">
    <xs:element name="Data" type="evt:Data" minOccurs="0" maxOccurs="unbounded">
      <xs:annotation><xs:documentation>A named value for which there is no element.</xs:documentation></xs:annotation>
    </xs:element>
  </xsl:template>

  <xsl:template match="attribute" mode="content">
    <xs:attribute name="{@name}" type="xs:string"><xsl:sequence select="f:documentation(.)"/></xs:attribute>
  </xsl:template>

  <xsl:template match="type" mode="content">
    <xs:complexType name="{@name}"><xs:sequence><xsl:sequence select="f:content(*)"/></xs:sequence></xs:complexType>
  </xsl:template>

  <xsl:template match="element" mode="content">
    <xs:element name="{@name}">
      <xsl:if test="empty(@type | *)">
        <xsl:attribute name="type">xs:string</xsl:attribute>
      </xsl:if>
      <xsl:sequence select="f:content(@type | @count), f:documentation(.)"/>
      <xsl:choose>
        <xsl:when test="attribute">
          <xs:complexType>
            <xs:simpleContent>
              <xs:extension base="xs:string"><xsl:sequence select="f:content(*)"/></xs:extension>
            </xs:simpleContent>
          </xs:complexType>
        </xsl:when>
        <xsl:when test="*">
          <xs:complexType><xs:sequence><xsl:sequence select="f:content(*)"/></xs:sequence></xs:complexType>
        </xsl:when>
      </xsl:choose>
    </xs:element>
  </xsl:template>

  <xsl:template match="@type" mode="content">
    <xsl:attribute name="type" select="if (starts-with(., 'xs:')) then . else 'evt:' || ."/>
  </xsl:template>

  <xsl:template match="@count" mode="content">
    <xsl:attribute name="minOccurs" select="if (. = '+') then 1 else 0"/>
    <xsl:attribute name="maxOccurs" select="if (. = '?') then 1 else 'unbounded'"/>
  </xsl:template>

  <!-- What all of the servers' versions have in common -->

  <xsl:template match="xs:schema" mode="finish">
    <xsl:param name="version" as="xs:string" tunnel="yes"/>
    <xsl:comment> Changed by Sluice from an edition in the event-logging library, to accept what version {$version} does. </xsl:comment>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="version" select="$version"/>
      <xsl:attribute name="id" select="'event-logging-v' || $version"/>
      <xsl:apply-templates select="* except xs:element[@name = 'Event']" mode="finish"/>
    </xsl:copy>
  </xsl:template>

  <!-- An Event cannot be a root. -->
  <xsl:template match="xs:element[@ref = 'evt:Event']" mode="finish">
    <xsl:copy>
      <xsl:variable name="event" select="/*/xs:element[@name = 'Event']"/>
      <xsl:apply-templates select="$event/@name, @* except @ref, $event/*" mode="finish"/>
    </xsl:copy>
  </xsl:template>

  <!-- A type's name, which an xsi:type may give, ends with its kind. -->
  <xsl:template match="xs:complexType/@name | xs:simpleType/@name | (@type | @base)[starts-with(., 'evt:')]" mode="finish">
    <xsl:variable name="simple" select="/*/xs:simpleType/@name = replace(., '^evt:', '')"/>
    <xsl:attribute name="{name()}" select=". || (if ($simple) then 'SimpleType' else 'ComplexType')"/>
  </xsl:template>
</xsl:stylesheet>
