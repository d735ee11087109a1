package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The writer's own serialiser for simple records gives the same bytes as Saxon's. */
class PlainRecordWriterTest {

    private static final List<String> PLAIN =
            List.of("a", "two words", " edge ", "&amp;&lt;&gt;", "&quot;'=", "é€", "x".repeat(45), "a&#10;b&#9;");
    private static final List<String> ODD =
            List.of("", " ", "&#10;", "&#13;", "&#1;", "&#x7F;", "&#x85;", "&#x2028;", "&#x1F30A;", "]]&gt;", "&#xA0;");

    @TempDir
    Path folder;

    private static String valueFrom(Random random) {
        List<String> values = random.nextInt(25) == 0 ? ODD : PLAIN;
        return values.get(random.nextInt(values.size()));
    }

    private static String elementFrom(Random random, int depth) {
        String name = List.of("e", "LongerName", "p:q").get(random.nextInt(3));
        StringBuilder xml = new StringBuilder("<" + name);
        for (String attribute : List.of("a", "p:b", "Description")) {
            xml.append(random.nextInt(3) == 0 ? " " + attribute + "=\"" + valueFrom(random) + "\"" : "");
        }
        xml.append(List.of(" xmlns='other'", " xmlns=''", " xmlns:n='new'", " xml:space='preserve'", "")
                        .get(Math.min(random.nextInt(50), 4)))
                .append('>');
        int children = depth > 3 ? 0 : random.nextInt(4);
        xml.append(children == 0 && random.nextBoolean() ? valueFrom(random) : "");
        for (int child = 0; child < children; child++) {
            xml.append(
                    random.nextInt(30) == 0
                            ? valueFrom(random)
                            : random.nextInt(200) == 0 ? "<?note?>" : elementFrom(random, depth + 1));
        }
        return xml + "</" + name + ">";
    }

    /** A writer that has a stylesheet, even an empty one, leaves everything to Saxon. */
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,true", "4,false", "5,false"})
    void plainRecordsAreWrittenAsSaxonWritesThem(int seed, boolean indent) {
        Random random = new Random(seed);
        String input = Stream.generate(() -> elementFrom(random, 1) + (random.nextInt(20) == 0 ? "\n " : ""))
                .limit(3000)
                .collect(joining("", "<?xml version='1.1'?><log xmlns='log' xmlns:p='p'>", "</log>"));
        String writer = "XMLWriter;indentOutput=" + indent;
        String before = seed % 2 == 0 ? "RecordCountFilter" : "SplitFilter;splitCount=20";
        RunResult direct = RunSetup.through(input, "XMLParser", before, writer).runIn(folder);
        RunResult saxon = RunSetup.through(input, "XMLParser", before, writer + ";xslt=" + RunSetup.stylesheet(""))
                .runIn(folder);
        assertTrue(saxon.bytes().length > input.length() / 2, saxon::toString);
        assertEquals(saxon.out().lines().toList(), direct.out().lines().toList());
        assertArrayEquals(saxon.bytes(), direct.bytes());
    }
}
