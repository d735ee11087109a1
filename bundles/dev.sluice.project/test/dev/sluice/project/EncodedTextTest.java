package dev.sluice.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EncodedTextTest {

    private static final Path FILE = Path.of("a.log");

    /** Edits Latin-1 bytes that are read as UTF-8. */
    private static String edited(String latin, UnaryOperator<String> edit) throws Refusal {
        EncodedText text = new EncodedText(latin.getBytes(ISO_8859_1), UTF_8);
        return new String(text.encodeExactly(edit.apply(text.text()), FILE), ISO_8859_1);
    }

    @Test
    void bytesBetweenEditsAreKept() throws Refusal {
        assertEquals("b\r\nb müller b\nbüb\rb", edited("a\r\na müller a\naüa\ra", text -> text.replace('a', 'b')));
    }

    @Test
    void aDeletedLineLendsItsBytesToNoOther() throws Refusal {
        assertEquals("möser\n", edited("müller\nmöser\n", text -> text.substring(7)));
        assertEquals("möser", edited("müller möser", text -> text.substring(7)));
    }

    @Test
    void aCopyOfAnUndecodedByteIsRefusedAtItsLine() {
        Refusal refusal = assertThrows(Refusal.class, () -> edited("müller\n", text -> text + "x\uFFFD\n"));
        assertTrue(refusal.reasons().getFirst().message().startsWith("Line 2 "), refusal.getMessage());
    }

    @Test
    void utf16WithNoStatedOrderIsNotEditedInTheWrongOne() {
        assertFalse(
                new EncodedText("\uFEFFa".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.UTF_16).isEditable());
        assertTrue(
                new EncodedText("\uFEFFa".getBytes(StandardCharsets.UTF_16BE), StandardCharsets.UTF_16).isEditable());
    }

    @Test
    void anyBytesSurviveEditsRoundThem() throws Refusal {
        Random random = new Random(1);
        for (Charset charset : List.of(
                UTF_8, StandardCharsets.US_ASCII, Charset.forName("windows-1252"), Charset.forName("windows-31j"))) {
            for (int round = 0; round < 300; round++) {
                byte[] noise = new byte[random.nextInt(200)];
                random.nextBytes(noise);
                String middle = "\n" + new String(noise, ISO_8859_1) + "   \n";
                EncodedText text = new EncodedText(("FIRST" + middle + "LAST").getBytes(ISO_8859_1), charset);
                assertArrayEquals(
                        ("1" + middle + "2").getBytes(ISO_8859_1),
                        text.encodeExactly(text.text().replace("FIRST", "1").replace("LAST", "2"), FILE));
            }
        }
    }
}
