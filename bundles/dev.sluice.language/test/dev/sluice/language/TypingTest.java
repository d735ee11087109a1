package dev.sluice.language;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Range;
import dev.sluice.language.assist.Completion;
import dev.sluice.language.assist.Hover;
import dev.sluice.language.assist.Proposal;
import dev.sluice.language.check.Problems;
import dev.sluice.language.snippet.Snippets;
import dev.sluice.language.xml.Comments;
import dev.sluice.language.xml.Structure;
import dev.sluice.language.xml.Typing;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.language.xslt.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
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
        Marked marked = Marked.whole(before.replace('¶', '\n'));
        String typed = key.replace('¶', '\n');
        int at = marked.range.start();
        Typing.Result result = Typing.type(marked.document.text(), at, typed)
                .orElse(new Typing.Result(Edit.insert(at, typed), at + 1));
        assertEquals(
                after,
                new StringBuilder(marked.after(List.of(result.edit())))
                        .insert(result.caret(), '│')
                        .toString()
                        .replace('\n', '¶'));
    }

    @Test
    void anElementIsCommentedOutAndBackWithTheCommentsInIt() {
        Marked marked = Marked.whole("<r>\n  <a>│\n    <!-- b -~- c -->\n  </a>\n</r>");
        String commented = marked.after(Comments.toggle(marked.analysis().tree(), marked.range));
        assertEquals("<r>\n  <!-- <a>\n    <!-~- b -~~- c -~->\n  </a> -->\n</r>", commented);
        assertEquals(
                marked.document.text(), Edit.apply(commented, Comments.toggle(new XmlTree(commented), Range.at(12))));
    }

    @Test
    void foldsMatchesAndOutlineFollowTheTags() {
        XmlTree tree = Marked.top("<xsl:template match='a' mode='m'>\n<B>\n</B>\n</xsl:template>")
                .analysis()
                .tree();
        assertEquals(
                List.of("<xsl:template match='a' mode='m'>\n<B>\n</B>\n</xsl:template>\n"),
                Structure.folds(tree).stream()
                        .map(range -> range.of(tree.text()))
                        .toList());
        int end = tree.text().indexOf("</B>") + 2;
        assertEquals(
                List.of(end, tree.text().indexOf("<B>") + 1),
                Structure.matchingNames(tree, end).stream().map(Range::start).toList());
        Structure.Entry entry = Structure.outline(tree).getFirst();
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
                Markup.ofConverter(text).tokens().all().stream()
                        .skip(2)
                        .filter(token -> !token.kind().name().matches("PUNCTUATION|ATTRIBUTE|VALUE"))
                        .map(token -> token.kind() + " " + text.substring(token.start(), token.end()))
                        .collect(joining(" ")));
    }

    /** Any cut or slip in a real stylesheet or splitter is ordinary input. */
    @Property(seed = "5", tries = 150)
    void nothingFailsOnBrokenText(@ForAll long seed, @ForAll boolean splitter) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Files.readString(
                LayoutTest.filesIn(LayoutTest.ROOT.resolve("examples/web-access"), splitter ? ".xml" : ".xsl")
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
        Analysis analysis = (splitter ? Marked.converter(text.toString()) : Marked.whole(text.toString()))
                .sampled()
                .analysis();
        for (int offset = Math.max(caret - 2, 0); offset <= Math.min(caret + 3, text.length()); offset++) {
            for (Proposal proposal :
                    Completion.at(analysis, offset, Snippets.of(analysis.sheet().document()))) {
                assertTrue(proposal.start() <= offset
                        && !proposal.help().get().heading().contains("null"));
            }
            Hover.at(analysis, offset);
            Edit.apply(text.toString(), Comments.toggle(analysis.tree(), Range.at(offset)));
            for (String key : List.of(">", "/", "\"", "\n")) {
                Typing.type(text.toString(), offset, key);
            }
        }
        Problems.in(analysis).forEach(problem -> assertTrue(new Range(0, text.length()).holds(problem.range())));
    }
}
