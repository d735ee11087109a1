package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** A run's many outputs are joined into one stream. */
class JoinedOutputsTest {

    @Test
    void anOutputForEachRecordTakesNoFileOfItsOwn() throws IOException {
        File temporary = new File(System.getProperty("java.io.tmpdir"));
        int before = temporary.list().length;
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        try (JoinedOutputs outputs = new JoinedOutputs(joined)) {
            try (OutputStream first = outputs.open("whole", true)) {
                for (int record = 0; record < 2000; record++) {
                    try (OutputStream own = outputs.open("split", true)) {
                        own.write('b');
                    }
                    first.write('a');
                }
            }
            assertTrue(temporary.list().length < before + 1000);
            outputs.finish();
        }
        assertEquals("a".repeat(2000) + "b".repeat(2000), joined.toString(UTF_8));
    }
}
