package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Errors have the same line numbers in an imported stylesheet as they would in the main one. */
class ImportedLineNumbersTest {

    private static final String BAD_NUMBER = "<xsl:value-of select='xs:integer(name())'/>";

    private static final Map<String, String> FAULTS = Map.of(
            "an instruction", BAD_NUMBER,
            "the second line of an expression", "<xsl:value-of select='1,&#10;xs:integer(name())'/>",
            "a function", "<xsl:value-of select='Q{own}number(name())'/>",
            "a message that terminates", "<xsl:message terminate='yes'>shut</xsl:message>",
            "the content of a message", "<xsl:message>" + BAD_NUMBER + "</xsl:message>",
            "the content of a message that terminates", "<xsl:message terminate='yes'>" + BAD_NUMBER + "</xsl:message>",
            "a late attribute", "<a><xsl:copy-of select='.'/><xsl:copy-of select='@*'/></a>",
            "two templates for one node", "<xsl:apply-templates select='.' mode='twice'/>");

    @TempDir
    Path folder;

    /** The content is on line 3, and the other declarations follow it. */
    private static String module(String content) {
        return RunSetup.stylesheet("<xsl:template match='/*/*'><e>\n" + content + "</e></xsl:template>\n" + """
    <xsl:template match='/'><o><xsl:apply-templates select='*/*'/></o></xsl:template>
    <xsl:function name='Q{own}number'><xsl:param name='text'/><xsl:sequence select='xs:integer($text)'/></xsl:function>
    <xsl:mode name='twice' on-multiple-match='fail'/>
    <xsl:template match='r[@id]' mode='twice'>1</xsl:template>
    <xsl:template match='*[@id]' mode='twice'>2</xsl:template>
    """);
    }

    /** It logs the variables, since a record with an error is not written. */
    private static String caught(String content, String variables) {
        return "<xsl:try>" + content
                + "<xsl:catch xmlns:err='http://www.w3.org/2005/xqt-errors' xmlns:saxon='http://saxon.sf.net/'>"
                + "<xsl:message><info><xsl:value-of select=\"" + variables
                + "\" separator='|'/></info></xsl:message></xsl:catch></xsl:try>";
    }

    private static RunSetup alone(String content) {
        return RunSetup.xml("<log><r id='1'/></log>").xslt(module(content));
    }

    /** The content lies in a module that the main stylesheet imports or includes through another. */
    private static RunSetup nestedBy(String instruction, String content) {
        return RunSetup.xml("<log><r id='1'/></log>")
                .module("Common", module(content))
                .module("Middle", RunSetup.stylesheet("<xsl:" + instruction + " href='Common'/>"))
                .xslt(RunSetup.stylesheet("<xsl:" + instruction + " href='Middle'/>"));
    }

    private static List<String> messagesOf(RunResult result) {
        return result.log().messages().stream()
                .map(message -> (message.place() == null
                                ? 0
                                : message.place().position().line()) + " " + message.message())
                .toList();
    }

    @Test
    void theLineOfACaughtErrorIsThatOfItsStylesheet() {
        assertEquals(
                "3|3",
                nestedBy("import", caught(BAD_NUMBER, "$err:line-number, saxon:dynamic-error-info('line-number')"))
                        .runIn(folder)
                        .log()
                        .textOf("stylesheet-message"));
    }

    @TestFactory
    Stream<DynamicTest> aCaughtErrorIsTheSameAsInTheMainStylesheet() {
        return FAULTS.entrySet().stream()
                .map(fault -> dynamicTest(fault.getKey(), () -> {
                    String content = caught(
                            fault.getValue(),
                            "$err:code, $err:line-number, $err:column-number, count($err:module), $err:description, $err:value");
                    RunResult expected = alone(content).runIn(folder);
                    assertTrue(expected.log().has("stylesheet-message"), expected::toString);
                    for (String instruction : List.of("import", "include")) {
                        assertEquals(
                                messagesOf(expected),
                                messagesOf(nestedBy(instruction, content).runIn(folder)));
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> theLogHasTheSameLinesAndNamesTheModule() {
        return FAULTS.entrySet().stream()
                .map(fault -> dynamicTest(fault.getKey(), () -> {
                    List<String> expected = messagesOf(alone(fault.getValue()).runIn(folder));
                    assertFalse(expected.isEmpty());
                    assertEquals(
                            expected,
                            messagesOf(nestedBy("import", fault.getValue()).runIn(folder)).stream()
                                    .map(message -> message.replace(" of Common", ""))
                                    .toList());
                }));
    }

    @Test
    void aLineThatTheStylesheetItselfSpeaksOfIsLeftAlone() {
        String text = "Bad input at line 2000007 of the log";
        String error = "<xsl:sequence select=\"error(QName('own', 'bad'), '" + text + "')\"/>";
        assertEquals(
                text,
                nestedBy("import", caught(error, "$err:description"))
                        .runIn(folder)
                        .log()
                        .textOf("stylesheet-message"));
        assertEquals(text + ".", nestedBy("import", error).runIn(folder).log().textOf("xslt-failed"));
        assertEquals(
                text,
                nestedBy("import", "<xsl:message>" + text + "</xsl:message>")
                        .runIn(folder)
                        .log()
                        .textOf("stylesheet-message"));
    }

    @Test
    void aClashOfDeclarationsNamesTheOtherOnesLine() {
        String twice =
                "</e></xsl:template><xsl:template name='t'/>\n<xsl:template name='t'/><xsl:template name='u'><e>";
        String message = nestedBy("import", twice).runIn(folder).log().textOf("xslt-compile");
        assertTrue(message.matches(".*\\(see line [34] of Common\\).*"), message);
    }
}
