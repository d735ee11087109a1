package dev.sluice.authoring.stylesheet;

import dev.sluice.authoring.code.XmlBuilder;
import java.util.List;

/** The templates that write a device, a client or a server, in the mode {@code machine}. */
final class MachineTemplates {
    private static final String FIELD = """
            <!-- Of a list of machines, the first is the one that asked. The whole list is kept, as is an interface. -->
            <xsl:template match="* | @*" mode="machine">
              <xsl:call-template name="machine">
                <xsl:with-param name="name" select="normalize-space(substring-before(. || ',', ','))"/>
              </xsl:call-template>
              <xsl:apply-templates select=".[contains(., ',') or contains(., '%')]" mode="data"/>
            </xsl:template>""";

    /** The two usual cases come first, since a regular expression costs more than the rest of an event. */
    private static final String NAME = """
            <!-- A machine is given by its address or its name, perhaps with a port. -->
            <xsl:template name="machine">
              <xsl:param name="name" as="xs:string"/>
              <xsl:choose>
                <xsl:when test="matches($name, '^(([01]?\\d?\\d|2[0-4]\\d|25[0-5])\\.){3}([01]?\\d?\\d|2[0-4]\\d|25[0-5])$')">
                  <IPAddress><xsl:value-of select="$name"/></IPAddress>
                </xsl:when>
                <xsl:when test="contains($name, ' ')">
                  <Name><xsl:value-of select="$name"/></Name>
                </xsl:when>
                <xsl:when test="translate($name, ':#/[', '') = $name">
                  <HostName><xsl:value-of select="$name"/></HostName>
                </xsl:when>
                <xsl:when test="matches($name, '^(\\[.*\\]|[^:]+):\\d{1,5}$|^[^#]+#\\d{1,5}$')">
                  <xsl:call-template name="machine">
                    <xsl:with-param name="name" select="replace($name, '[:#]\\d+$', '')"/>
                  </xsl:call-template>
                  <Port><xsl:value-of select="replace($name, '.*[:#]', '')"/></Port>
                </xsl:when>
                <xsl:otherwise>
                  <xsl:call-template name="ipv6">
                    <xsl:with-param name="name" select="$name"/>
                  </xsl:call-template>
                </xsl:otherwise>
              </xsl:choose>
            </xsl:template>""";

    private static final String IPV6 = """
            <!-- The schema takes an IPv6 address only in lower case. What is none is kept as a name. -->
            <xsl:template name="ipv6">
              <xsl:param name="name" as="xs:string"/>
              <xsl:variable name="bare" select="replace($name, '^[/\\[]+|\\]+$|%.*|(/32|/128)+$|^(::|(0+:){5})ffff:(\\d+\\.)', '$4', 'i')"/>
              <xsl:variable name="groups" select="replace($name, ':\\d+\\.[\\d.]+$', ':0:0')"/>
              <xsl:choose>
                <!-- Brackets, an interface, a full mask and the prefix of a mapped IPv4 address are no part of the address. -->
                <xsl:when test="$bare != $name">
                  <xsl:call-template name="machine">
                    <xsl:with-param name="name" select="$bare"/>
                  </xsl:call-template>
                </xsl:when>
                <xsl:when test="matches($groups, '^([\\da-f]{1,4}:){7}[\\da-f]{1,4}$', 'i') or count(tokenize($groups, ':')[.]) &lt; 8
                    and matches($groups, '^([\\da-f]{1,4}(:[\\da-f]{1,4})*)?::([\\da-f]{1,4}(:[\\da-f]{1,4})*)?$', 'i')">
                  <IPAddress><xsl:value-of select="lower-case($name)"/></IPAddress>
                </xsl:when>
                <xsl:otherwise>
                  <HostName><xsl:value-of select="$name"/></HostName>
                </xsl:otherwise>
              </xsl:choose>
            </xsl:template>""";

    private MachineTemplates() {}

    static List<XmlBuilder> all() {
        return List.of(XmlBuilder.verbatim(FIELD), XmlBuilder.verbatim(NAME), XmlBuilder.verbatim(IPV6));
    }
}
