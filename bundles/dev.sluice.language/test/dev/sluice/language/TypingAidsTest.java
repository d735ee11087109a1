package dev.sluice.language;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Range;
import dev.sluice.fixtures.TestData;
import dev.sluice.language.assist.CompletionEngine;
import dev.sluice.language.assist.CompletionItem;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.edit.AutoEdits;
import dev.sluice.language.edit.CommentToggler;
import dev.sluice.language.edit.XmlStructure;
import dev.sluice.language.snippet.SnippetCatalogue;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlTree;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Automatic edits and commands while typing, which must cope with half-typed text. */
class TypingAidsTest {

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', delimiter = ';', textBlock = """
            <a><b│</a>;          >;  <a><b>│</b></a>
            <a><a│</a>;          >;  <a><a>│</a></a>
            <a><b│x</b></a>;     >;  <a><b>│x</b></a>
            <a b='1│'/>;         >;  <a b='1>│'/>
            <a>¶  <b>¶    <│¶</a>; /; <a>¶  <b>¶  </b>│¶</a>
            <a b=│/>;            ";  <a b="│"/>
            <a b="c│"/>;         ";  <a b="c"│/>
            <r>¶  <a>│</a></r>;  ¶;  <r>¶  <a>¶    │¶  </a></r>
            <r>¶ <a/>│¶</r>;     ¶;  <r>¶ <a/>¶ │¶</r>
            <a b='1'│ c='2'/>;   ¶;  <a b='1'¶    │c='2'/>
            """)
    void aKeystrokeIsCompleted(String before, String key, String after) {
        MarkedDocument marked = MarkedDocument.whole(before.replace('¶', '\n'));
        String typed = key.replace('¶', '\n');
        int at = marked.range.start();
        AutoEdits.Result result = AutoEdits.type(marked.document.text(), at, typed)
                .orElse(new AutoEdits.Result(TextEdit.insert(at, typed), at + 1));
        assertEquals(
                after,
                new StringBuilder(marked.after(List.of(result.edit())))
                        .insert(result.caret(), '│')
                        .toString()
                        .replace('\n', '¶'));
    }

    @Test
    void anElementIsCommentedOutAndBackWithTheCommentsInIt() {
        MarkedDocument marked = MarkedDocument.whole("<r>\n  <a>│\n    <!-- b -~- c -->\n  </a>\n</r>");
        String commented = marked.after(CommentToggler.toggle(marked.analysis().tree(), marked.range));
        assertEquals("<r>\n  <!-- <a>\n    <!-~- b -~~- c -~->\n  </a> -->\n</r>", commented);
        assertEquals(
                marked.document.text(),
                TextEdit.apply(commented, CommentToggler.toggle(new XmlTree(commented), Range.at(12))));
    }

    @Test
    void foldsMatchesAndOutlineFollowTheTags() {
        XmlTree tree = MarkedDocument.top("<xsl:template match='a' mode='m'>\n<B>\n</B>\n</xsl:template>")
                .analysis()
                .tree();
        assertEquals(
                List.of("<xsl:template match='a' mode='m'>\n<B>\n</B>\n</xsl:template>\n"),
                XmlStructure.folds(tree).stream()
                        .map(range -> range.of(tree.text()))
                        .toList());
        int end = tree.text().indexOf("</B>") + 2;
        assertEquals(
                List.of(end, tree.text().indexOf("<B>") + 1),
                XmlStructure.matchingNames(tree, end).stream().map(Range::start).toList());
        XmlStructure.Entry entry = XmlStructure.outline(tree).getFirst();
        assertEquals(
                "template a (m) B",
                entry.name() + " " + entry.detail() + " "
                        + entry.children().getFirst().name());
    }

    @Test
    void aSplittersPatternAndReferencesAreColoured() {
        String text = "<regex pattern='(\\d+)[a(]'><data value=\"$1+'$2'\"/>";
        assertEquals(
                "FUNCTION ( REFERENCE \\d INSTRUCTION + FUNCTION ) ELEMENT [a(] ELEMENT data VARIABLE $1",
                MarkupScanner.ofConverter(text).tokens().all().stream()
                        .skip(2)
                        .filter(token -> !token.kind().name().matches("PUNCTUATION|ATTRIBUTE|VALUE"))
                        .map(token -> token.kind() + " " + text.substring(token.start(), token.end()))
                        .collect(joining(" ")));
    }

    /** A real stylesheet or splitter is cut short or mistyped at random, and no editor feature may throw. */
    @Property(seed = "5", tries = 150)
    void nothingFailsOnBrokenText(@ForAll long seed, @ForAll boolean splitter) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Files.readString(
                XmlFormatterTest.filesIn(TestData.ROOT.resolve("examples/web-access"), splitter ? ".xml" : ".xsl")
                        .getFirst()));
        List<String> slips = List.of(
                "", "", "<", ">", "\"", "'", "{", "$", "(", "[", "/", "</", "<!--", "&", "(:", ":", "@", "\r", "for $",
                "<xsl:", "=>", "?");
        int caret = 0;
        for (int slip = random.nextInt(4); slip >= 0; slip--) {
            caret = random.nextInt(text.length());
            text.replace(
                    caret,
                    caret + random.nextInt(random.nextBoolean() ? 2 : 40),
                    slips.get(random.nextInt(slips.size())));
        }
        DocumentAnalysis analysis = (splitter
                        ? MarkedDocument.converter(text.toString())
                        : MarkedDocument.whole(text.toString()))
                .sampled()
                .analysis();
        for (int offset = Math.max(caret - 2, 0); offset <= Math.min(caret + 3, text.length()); offset++) {
            for (CompletionItem proposal : CompletionEngine.at(
                    analysis, offset, SnippetCatalogue.of(analysis.stylesheet().document(), _ -> List.of()))) {
                assertTrue(proposal.start() <= offset
                        && !proposal.help().get().heading().contains("null"));
            }
            HoverProvider.at(analysis, offset);
            TextEdit.apply(text.toString(), CommentToggler.toggle(analysis.tree(), Range.at(offset)));
            for (String key : List.of(">", "/", "\"", "\n")) {
                AutoEdits.type(text.toString(), offset, key);
            }
        }
        ProblemFinder.in(analysis).forEach(problem -> assertTrue(new Range(0, text.length()).holds(problem.range())));
    }
}
