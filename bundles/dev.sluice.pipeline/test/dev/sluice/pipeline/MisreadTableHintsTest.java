package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A CSV file that was saved in an unexpected way is read as Stroom reads it, and a hint names the cause. */
class MisreadTableHintsTest {

    private static final String TABLE = "gate,level\nnorth,4\nsouth,7\n";
    private static final String SPLITTER = """
        <split delimiter='\\n' maxMatch='1'><group value='$1'><split delimiter=','><var id='h'/></split></group></split>
        <split delimiter='\\n'><group value='$1'><split delimiter=','><data name='$h$1' value='$1'/></split></group></split>\
        """;

    @TempDir
    Path folder;

    static Stream<Arguments> misreadFiles() {
        return Stream.of(
                Arguments.of("bom-kept", ("\uFEFF" + TABLE).getBytes(UTF_8)),
                Arguments.of("ds-heading-missing", ("Gate levels\n" + TABLE).getBytes(UTF_8)),
                Arguments.of("ds-heading-missing", ("\n" + TABLE).getBytes(UTF_8)),
                Arguments.of("field-name-missed", ("Exported,today\n" + TABLE).getBytes(UTF_8)),
                Arguments.of("field-name-missed", TABLE.replace("gate", "Gate").getBytes(UTF_8)),
                Arguments.of(
                        "field-name-missed", TABLE.replaceAll("\\w+", "\"$0\"").getBytes(UTF_8)),
                Arguments.of("ds-empty-row", (TABLE + ",\n").getBytes(UTF_8)),
                Arguments.of("ds-other-separator", TABLE.replace(',', ';').getBytes(UTF_8)),
                Arguments.of("ds-other-separator", TABLE.replace(',', '\t').getBytes(UTF_8)),
                Arguments.of("ds-control-characters", TABLE.replace('\n', '\r').getBytes(UTF_8)),
                Arguments.of("encoding-suspect", TABLE.getBytes(UTF_16)),
                Arguments.of(
                        "undecodable-bytes", TABLE.replace("north", "écluse").getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @MethodSource("misreadFiles")
    void aHintNamesTheCause(String hint, byte[] file) {
        RunResult result = run(file);
        assertNotEquals(List.of("north", "south"), result.values());
        result.log().message(hint);
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE, "gate,level\r\nnorth,4\r\nsouth,7", "gate, level\nnorth , 4\n\nsouth,7\n\n"})
    void whatIsReadRightlyGetsNoHint(String file) {
        RunResult result = run(file.getBytes(UTF_8));
        assertEquals(List.of("north", "south"), result.values());
        assertEquals("", result.log().toString());
    }

    private RunResult run(byte[] file) {
        return RunSetup.dataSplitter(RunSetup.splitter("", SPLITTER))
                .input(file)
                .select("*[@name = 'optional']/@value, *[@name = 'gate']/@value")
                .runIn(folder);
    }
}
