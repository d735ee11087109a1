package dev.sluice.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Results are compared a window at a time, and yet one lost, added or changed record is one difference wherever it falls. */
class ResultComparisonTest {

    private static final int RECORDS = 4_500;

    private static List<String> records() {
        return IntStream.rangeClosed(1, RECORDS)
                .mapToObj(number ->
                        "<e n=\"" + number + "\"><!-- <a> --><v>" + number + "</v><w><![CDATA[</e>]]></w></e>")
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<String> placesOf(String expected, String actual) throws IOException, Refusal {
        Path folder = Files.createTempDirectory("results");
        List<Path> files =
                Stream.of(TestFiles.OUT, "out", "log").map(folder::resolve).toList();
        try {
            Files.writeString(files.get(0), expected);
            return ResultComparison.between(
                            folder,
                            Files.writeString(files.get(1), actual),
                            Files.writeString(files.get(2), ""),
                            Cancellation.NEVER)
                    .stream()
                    .map(ResultDifference::place)
                    .toList();
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }

    private static String xmlOf(List<String> records) {
        return "<?xml version=\"1.1\"?>\n<all a=\"1\">\n" + String.join("\n", records) + "\n</all>\n";
    }

    @Property(seed = "1", tries = 12)
    void eachEditIsOneDifference(
            @ForAll @IntRange(min = 1, max = 2_000) int lost,
            @ForAll @IntRange(min = 2_002, max = 4_000) int changed,
            @ForAll @IntRange(min = 4_002, max = RECORDS) int added)
            throws IOException, Refusal {
        List<String> actual = records();
        actual.add(added, "<new/>");
        actual.set(changed - 1, actual.get(changed - 1).replace("<v>", "<v>other"));
        actual.remove(lost - 1);

        assertEquals(
                List.of("record " + lost, "record " + changed + ", e/v", "record " + added),
                placesOf(xmlOf(records()), xmlOf(actual)));
        assertEquals(
                List.of("line " + (lost + 1), "line " + (changed + 1), "line " + (added + 1)),
                placesOf("text\n" + String.join("\n", records()) + "\n", "text\n" + String.join("\n", actual) + "\n"));
    }

    @Test
    void aRootALayoutAndAVastRecordAreEachFound() throws IOException, Refusal {
        String small = xmlOf(List.of("<e/>"));
        assertEquals(List.of("root, all/@a"), placesOf(small, small.replace("a=\"1\"", "a=\"2\"")));
        assertEquals(List.of("line 3"), placesOf(small, small.replace("<e/>", " <e/>")));
        assertEquals(List.of("record 1"), placesOf(small, ""));

        String vast = xmlOf(List.of("<e>" + "x".repeat(3_000_000) + "1</e>"));
        assertEquals(1, placesOf(vast, vast.replace("x1", "x2")).size());
    }
}
