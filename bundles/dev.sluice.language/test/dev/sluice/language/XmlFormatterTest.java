package dev.sluice.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.fixtures.TestData;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.edit.XmlFormatter;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlTree;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Formatting changes the layout of a document, and never its meaning. */
class XmlFormatterTest {

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static String format(String text) throws RefactoringRefused {
        return TextEdit.apply(text, XmlFormatter.format(new XmlTree(text)));
    }

    @Test
    void itIndentsAndLeavesTextAndAdjacentCommentsAlone() throws RefactoringRefused {
        assertEquals("""
                <xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                    version="3.0">

                  <!-- One. -->
                  <!-- Two. -->
                  <xsl:template match="a">
                    <B><xsl:value-of select="1"/></B> <!-- Beside. -->
                    <C> x <D/></C>
                    <xsl:text>  </xsl:text>
                  </xsl:template>
                </xsl:stylesheet>""", format("""
                <xsl:stylesheet  xmlns:xsl = "http://www.w3.org/1999/XSL/Transform"
                version="3.0" >


                <!-- One. -->
                    <!-- Two. -->
                <xsl:template match="a"><B><xsl:value-of select="1" /></B><!-- Beside. --><C> x <D/></C><xsl:text>  </xsl:text></xsl:template></xsl:stylesheet>"""));
        assertThrows(RefactoringRefused.class, () -> format("<a><b></a>"));
    }

    /** {@code SLUICE_CORPUS} names a further folder, whose zips are searched too. */
    @Test
    void noStylesheetChangesItsMeaningAndASecondPassChangesNothing()
            throws IOException, SAXException, RefactoringRefused {
        List<String> texts = new ArrayList<>();
        for (String folder :
                List.of("conformance", "examples", System.getenv().getOrDefault("SLUICE_CORPUS", "examples"))) {
            texts.addAll(stylesheetsIn(TestData.ROOT.resolve(folder)));
            for (Path zip : filesIn(TestData.ROOT.resolve(folder), ".zip")) {
                try (FileSystem inside = FileSystems.newFileSystem(zip)) {
                    texts.addAll(stylesheetsIn(inside.getPath("/")));
                }
            }
        }
        texts.removeIf(text -> !isWellFormed(text));
        assertTrue(texts.size() > 200);
        for (String text : texts) {
            String formatted = format(text);
            assertEquals(meaningOf(text), meaningOf(formatted));
            assertEquals(formatted, format(formatted));
        }
    }

    private static List<String> stylesheetsIn(Path folder) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : filesIn(folder, ".xsl")) {
            texts.add(new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", ""));
        }
        return texts;
    }

    private static boolean isWellFormed(String text) {
        try {
            return !meaningOf(text).isEmpty();
        } catch (SAXException | IOException someCasesAreNot) {
            return false;
        }
    }

    /** What XSLT keeps: no comments or instructions, and white space only beside text, in xsl:text or under xml:space. */
    private static List<Object> meaningOf(String stylesheet) throws SAXException, IOException {
        List<Object> kept = new ArrayList<>();
        Deque<StartElement> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        XMLReader parser = XercesParsers.parserWithDoctype();
        parser.setContentHandler(new SaxToEvents(event -> {
            if (event instanceof TextEvent piece) {
                text.append(piece.value());
            } else if (!(event instanceof ProcessingInstruction)) {
                boolean exact =
                        !open.isEmpty() && open.getFirst().name().local().equals("text")
                                || open.stream()
                                        .anyMatch(outer -> outer.attribute(XMLConstants.XML_NS_URI, "space")
                                                .isPresent());
                kept.addAll(List.of(exact || !text.toString().trim().isEmpty() ? text.toString() : "", event));
                text.setLength(0);
                if (event instanceof StartElement start) {
                    open.push(start);
                } else if (event instanceof EndElement) {
                    open.pop();
                }
            }
        }));
        parser.parse(new InputSource(new StringReader(stylesheet)));
        return kept;
    }

    @Property(seed = "3", tries = 500)
    void noMixtureOfContentChangesItsMeaning(@ForAll("content") String content)
            throws IOException, SAXException, RefactoringRefused {
        String text = MarkedDocument.stylesheet(content);
        assertEquals(meaningOf(text), meaningOf(format(text)));
        assertEquals(format(text), format(format(text)));
    }

    @Provide
    Arbitrary<String> content() {
        return Arbitraries.recursive(
                () -> Arbitraries.of(
                        "",
                        " ",
                        "\n",
                        "\r\n\r\n\n",
                        "x",
                        "&#32;",
                        "<![CDATA[ ]]>",
                        "<!-- c -->",
                        "<?p a > b?>",
                        "<e  a = '1\n 2'\n b='" + "w".repeat(100) + "' />"),
                inner -> Combinators.combine(
                                Arbitraries.of("a", "xsl:text", "b xml:space='preserve'", "", ""),
                                inner.list().ofMaxSize(3))
                        .as((tag, items) -> tag.isEmpty()
                                ? String.join("", items)
                                : "<" + tag + ">" + String.join("", items) + "</" + tag.split(" ")[0] + " >"),
                1,
                4);
    }
}
