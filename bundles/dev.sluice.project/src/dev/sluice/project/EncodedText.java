package dev.sluice.project;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.syntax.SequenceDiff;
import dev.sluice.syntax.TextEdit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's bytes, and the text that they stand for. Decoding loses any byte that the encoding does not allow, so edited text
 * is written by copying the bytes of all that has not changed.
 */
public final class EncodedText {

    private static final char UNDECODED = '\uFFFD';

    /** What is compared, from coarse to fine: lines, words, and what lies either side of an undecoded byte. */
    private static final List<Pattern> UNITS = Stream.of("[^\\r\\n]+|[\\r\\n]+", "\\S+|\\s+", "[^\\uFFFD]+|\\uFFFD")
            .map(Pattern::compile)
            .toList();

    private final byte[] bytes;
    private final Charset charset;
    private final String mark;
    private final String text;
    private final boolean reversible;

    public EncodedText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
        String decoded = charset.decode(ByteBuffer.wrap(bytes)).toString();
        text = ByteOrderMark.strip(decoded);
        mark = decoded.substring(0, decoded.length() - text.length());
        reversible = charset.canEncode() && Arrays.equals(decoded.getBytes(charset), bytes);
    }

    /** Without a byte-order mark, so that nothing can be typed before that. */
    public String text() {
        return text;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public Charset charset() {
        return charset;
    }

    /** False where a piece cannot be encoded by itself, as in UTF-16 with no stated byte order. */
    public boolean isEditable() {
        return reversible || charset.canEncode() && "aa".getBytes(charset).length == 2 * "a".getBytes(charset).length;
    }

    /** The file after an edit. A character that cannot be written becomes a question mark. */
    public byte[] encode(String edited) {
        if (reversible) {
            return (mark + edited).getBytes(charset);
        }
        Splice splice = new Splice();
        splice.keep(mark.length());
        splice.change(text, edited, UNITS);
        return splice.written.toByteArray();
    }

    /** @throws Refusal if the bytes would not give the same text again */
    public byte[] encodeExactly(String edited, Path file) throws Refusal {
        byte[] encoded = encode(edited);
        String read = new EncodedText(encoded, charset).text;
        if (read.equals(edited)) {
            return encoded;
        }
        int at = Math.min(TextEdit.between(edited, read).range().start(), edited.length() - 1);
        int line = (int) edited.substring(0, at + 1).lines().count();
        throw new Refusal(CoreCodes.FILE_UNWRITABLE
                .fatal("Line " + line + " holds "
                        + (edited.charAt(at) == UNDECODED
                                ? "a " + UNDECODED
                                        + " that was moved or copied, so its bytes are no longer known. Undo that, or type the character."
                                : MessageText.quote(Character.toString(edited.codePointAt(at)))
                                        + ", which cannot be written in " + charset + "."))
                .at(SourceLocation.inFile(file.toString())));
    }

    /** Goes once through the original bytes, and copies or replaces each stretch. */
    private final class Splice {
        private final ByteArrayOutputStream written = new ByteArrayOutputStream();
        private final ByteBuffer original = ByteBuffer.wrap(bytes);
        private final CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);

        void change(String before, String after, List<Pattern> units) {
            List<String> old = split(before, units.getFirst());
            List<String> edited = split(after, units.getFirst());
            int done = 0;
            for (SequenceDiff.Hunk hunk : SequenceDiff.between(old, edited)) {
                keep(join(old, new Range(done, hunk.before().start())).length());
                String removed = join(old, hunk.before());
                String added = join(edited, hunk.after());
                if (units.size() > 1 && added.indexOf(UNDECODED) >= 0) {
                    change(removed, added, units.subList(1, units.size()));
                } else {
                    pass(removed.length());
                    written.writeBytes(added.replace(UNDECODED, '?').getBytes(charset));
                }
                done = hunk.before().end();
            }
            keep(join(old, new Range(done, old.size())).length());
        }

        void keep(int characters) {
            int start = original.position();
            pass(characters);
            written.write(bytes, start, original.position() - start);
        }

        private void pass(int characters) {
            decoder.decode(original, CharBuffer.allocate(characters), true);
        }
    }

    private static List<String> split(String text, Pattern unit) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String join(List<String> pieces, Range range) {
        return String.join("", pieces.subList(range.start(), range.end()));
    }
}
