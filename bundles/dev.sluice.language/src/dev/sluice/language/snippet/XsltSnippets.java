package dev.sluice.language.snippet;

import dev.sluice.content.BuiltInLibrary;
import java.util.List;

/** The snippets for stylesheets. */
final class XsltSnippets {
    private static final String COPY_RULE = """
          <xsl:template match="@* | node()">
            <xsl:copy>
              <xsl:apply-templates select="@* | node()"/>
            </xsl:copy>
          </xsl:template>
        </xsl:stylesheet>
        """;

    static final List<Snippet> ALL = List.of(
            new Snippet("apply", "xsl:apply-templates", "<xsl:apply-templates select=\"${1:*}\"/>"),
            new Snippet("wapply", "xsl:apply-templates with a parameter", """
                <xsl:apply-templates select="${1:*}">
                  <xsl:with-param name="${2:name}" select="${3:.}"/>
                </xsl:apply-templates>
                """),
            new Snippet("applysort", "xsl:apply-templates in sorted order", """
                <xsl:apply-templates select="${1:*}">
                  <xsl:sort select="${2:.}" order="${3:ascending}" data-type="${4:text}"/>
                </xsl:apply-templates>
                """),
            new Snippet("attr", "xsl:attribute", "<xsl:attribute name=\"${1:name}\">${0}</xsl:attribute>"),
            new Snippet("attrval", "xsl:attribute holding a value", """
                <xsl:attribute name="${1:name}">
                  <xsl:value-of select="${2:.}"/>
                </xsl:attribute>
                """),
            new Snippet("call", "xsl:call-template", "<xsl:call-template name=\"${1:name}\"/>"),
            new Snippet("wcall", "xsl:call-template with a parameter", """
                <xsl:call-template name="${1:name}">
                  <xsl:with-param name="${2:name}" select="${3:.}"/>
                </xsl:call-template>
                """),
            new Snippet("choose", "xsl:choose with its first xsl:when", """
                <xsl:choose>
                  <xsl:when test="${1:true()}">
                    ${0}
                  </xsl:when>
                </xsl:choose>
                """),
            block("when", "when", " test=\"${1:true()}\""),
            block("otherwise", "otherwise", ""),
            block("if", "if", " test=\"${1:true()}\""),
            block("foreach", "for-each", " select=\"${1:*}\""),
            new Snippet("copyof", "xsl:copy-of", "<xsl:copy-of select=\"${1:.}\"/>"),
            new Snippet("valof", "xsl:value-of", "<xsl:value-of select=\"${1:.}\"/>"),
            block("elem", "element", " name=\"${1:name}\""),
            new Snippet("text", "xsl:text", "<xsl:text>${0}</xsl:text>"),
            new Snippet("imp", "xsl:import of another stylesheet, by name", "<xsl:import href=\"${1:Name}\"/>"),
            new Snippet("inc", "xsl:include of another stylesheet, by name", "<xsl:include href=\"${1:Name}\"/>"),
            block("param", "param", " name=\"${1:name}\""),
            block("wparam", "with-param", " name=\"${1:name}\""),
            new Snippet(
                    "wparamsel",
                    "xsl:with-param with a select",
                    "<xsl:with-param name=\"${1:name}\" select=\"${2:.}\"/>"),
            block("var", "variable", " name=\"${1:name}\""),
            new Snippet("varsel", "xsl:variable with a select", "<xsl:variable name=\"${1:name}\" select=\"${2:.}\"/>"),
            new Snippet(
                    "temp", "xsl:template with a match", "<xsl:template match=\"${1:*}\">\n  ${0}\n</xsl:template>"),
            new Snippet(
                    "ntemp", "xsl:template with a name", "<xsl:template name=\"${1:name}\">\n  ${0}\n</xsl:template>"),
            new Snippet(
                    "style",
                    "An empty stylesheet",
                    opening("${1:event-logging:3}", "${1}", false) + "  ${0}\n</xsl:stylesheet>"),
            message("info", "INFO"),
            message("warn", "WARN"),
            message("error", "ERROR, which drops the record"),
            new Snippet(
                    "fatal",
                    "xsl:message at FATAL, which ends the part",
                    "<xsl:message terminate=\"yes\">${1:message}</xsl:message>"),
            new Snippet(
                    "ident",
                    "A stylesheet that copies its input",
                    opening("${1:event-logging:3}", "${1}", false) + "  ${0}\n\n" + COPY_RULE),
            new Snippet(
                    "evtident",
                    "A stylesheet that copies events, under a new root",
                    opening("event-logging:3", "event-logging:3", true) + """
                          <xsl:template match="Events">
                            <Events xsi:schemaLocation="event-logging:3 file://event-logging-v${1:3.4.2}.xsd" Version="${1}">
                              <xsl:apply-templates/>
                            </Events>
                          </xsl:template>

                          ${0}

                        """ + COPY_RULE),
            new Snippet(
                    "recident",
                    "A stylesheet that makes an event of each record",
                    opening("event-logging:3", "records:2", true)
                            + """
                          <xsl:template match="records">
                            <Events xsi:schemaLocation="event-logging:3 file://event-logging-v%1$s.xsd" Version="%1$s">
                              <xsl:apply-templates/>
                            </Events>
                          </xsl:template>

                          <xsl:template match="record">
                            <Event>
                              <EventTime>
                                <TimeCreated><xsl:value-of select="${1:stroom:meta('CreatedTime')}"/></TimeCreated>
                              </EventTime>
                              <EventSource>
                                <System>
                                  <Name>${2:System}</Name>
                                  <Environment>${3:Environment}</Environment>
                                </System>
                                <Generator>${4:Generator}</Generator>
                                <Device>
                                  <HostName>${5:host.example}</HostName>
                                </Device>
                              </EventSource>
                              <EventDetail>
                                <TypeId>${6:Type}</TypeId>
                                <Unknown>${0}</Unknown>
                              </EventDetail>
                            </Event>
                          </xsl:template>

                        """.formatted(BuiltInLibrary.NEWEST_EVENT_VERSION)
                            + COPY_RULE));

    private XsltSnippets() {}

    private static Snippet block(String trigger, String instruction, String attributes) {
        return new Snippet(
                trigger,
                "xsl:" + instruction,
                "<xsl:" + instruction + attributes + ">\n  ${0}\n</xsl:" + instruction + ">");
    }

    private static Snippet message(String severity, String effect) {
        return new Snippet(
                severity,
                "xsl:message at " + effect,
                "<xsl:message><" + severity + ">${1:message}</" + severity + "></xsl:message>");
    }

    /**
     * The start of a stylesheet. Stroom's snippets say version 1.0, but its functions do not follow that version's
     * lenient conversions anyway.
     */
    private static String opening(String outputNamespace, String inputNamespace, boolean withXsi) {
        return """
            <?xml version="1.1" encoding="UTF-8"?>
            <xsl:stylesheet version="3.0"
                xmlns="%s"
                xmlns:stroom="stroom"
            %s    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xpath-default-namespace="%s"
                exclude-result-prefixes="stroom">

            """.formatted(
                        outputNamespace,
                        withXsi ? "    xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"\n" : "",
                        inputNamespace);
    }
}
