package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.text.OffsetMap;
import dev.sluice.parsers.text.TextCursor;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.xerces.util.XML11Char;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Escapes the content of listed elements, scanning as loosely as Stroom 7.13's {@code BadTextXMLFilterReader} does. */
final class EscapingReader extends ChunkReader {
    private static final int LONGEST_PIECE = 1 << 20;
    private static final Pattern REFERENCE = Pattern.compile("&(lt|gt|amp|quot|apos|#\\d+|#x\\p{XDigit}+);");

    private final Set<String> tags;
    private final Reader in;
    private final ParseContext reading;
    private final DiagnosticLog log;
    private final OffsetMap edits;
    private final TextCursor cursor = new TextCursor();
    private final StringBuilder piece = new StringBuilder();
    private Position pieceStart = Position.START;
    private boolean tagBegun;
    private boolean inListed;
    private boolean inQuotes;
    private boolean interrupted;
    private boolean ended;
    private long escapedElements;

    EscapingReader(Set<String> tags, Reader in, ParseContext reading, DiagnosticLog log) {
        this.tags = tags;
        this.in = in;
        this.reading = reading;
        this.log = log;
        edits = reading.trackEdits();
        reading.atEnd(() -> {
            if (escapedElements > 0) {
                log.report(ParserCodes.TEXT_CHANGED.warning(
                        "Escaped the content of " + MessageText.count(escapedElements, "element") + "."));
            }
        });
    }

    @Override
    @NonNullByDefault({})
    protected boolean produce(StringBuilder out) throws IOException {
        if (ended) {
            return false;
        }
        piece.setLength(0);
        pieceStart = cursor.position();
        try {
            if (tagBegun) {
                scanTag();
            } else {
                skipPast('<');
                piece.setLength(piece.length() - 1);
            }
        } catch (EOFException end) {
            ended = true;
            return false;
        }
        tagBegun = !tagBegun;
        interrupted = false;
        out.append(piece);
        return true;
    }

    private void scanTag() throws IOException {
        piece.append('<');
        char c = next();
        while (c != '?' && c != '/' && !XML11Char.isXML11NameStart(c)) {
            c = next();
        }
        boolean opensElement = piece.length() == 2 && c != '/';
        if (c == '/' && !XML11Char.isXML11NameStart(c = next())) {
            throw crash("An end tag has no name.");
        }
        StringBuilder name = new StringBuilder();
        for (; XML11Char.isXML11Name(c); c = next()) {
            name.append(c);
        }
        skipToTagEnd(c);
        if (tags.contains(name.toString())) {
            if (!opensElement || piece.toString().endsWith("/>")) {
                hint(ParserCodes.BAD_TEXT_RUNAWAY, MessageText.quote(piece) + " was taken to open a listed element.");
            }
            escapeUpToEndTag(name.toString());
        }
    }

    private void skipToTagEnd(char first) throws IOException {
        for (char c = first; c != '>'; ) {
            if (c == '"' || c == '\'') {
                inQuotes = true;
                skipPast(c);
            }
            c = next();
            inQuotes = false;
        }
    }

    private void escapeUpToEndTag(String name) throws IOException {
        String endTag = "</" + name;
        int contentStart = piece.length();
        inListed = true;
        // A character that breaks a partial match is not looked at again.
        for (int matched = 0; matched < endTag.length(); ) {
            matched = next() == endTag.charAt(matched) ? matched + 1 : 0;
        }
        int contentEnd = piece.length() - endTag.length();
        skipPast('>');
        inListed = false;
        String content = piece.substring(contentStart, contentEnd);
        if (content.contains(endTag)) {
            hint(
                    ParserCodes.BAD_TEXT_RUNAWAY,
                    "An end tag of " + name + " was missed, because a < stands just before it.");
        }
        REFERENCE
                .matcher(content)
                .results()
                .findFirst()
                .ifPresent(reference -> hint(
                        ParserCodes.BAD_TEXT_DOUBLE_ESCAPE,
                        "The " + reference.group() + " in " + name + " was escaped again."));
        piece.replace(
                contentStart,
                contentEnd,
                content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        checkLength();
        edits.align(outputOffset() + piece.length() - 1, cursor.offset() - 1);
        escapedElements++;
    }

    private void skipPast(char wanted) throws IOException {
        char c;
        do {
            c = next();
        } while (c != wanted);
    }

    /** Adds one character to the piece. At an end the piece is discarded; if the end was false, scanning goes on. */
    private char next() throws IOException {
        int c = in.read();
        if (c < 0) {
            if (inQuotes) {
                throw crash("The input ends in or just after a quoted string, in " + MessageText.quote(piece) + ".");
            }
            if (!piece.toString().isBlank()) {
                hint(ParserCodes.BAD_TEXT_TAIL_DROPPED, "The unfinished " + MessageText.quote(piece) + " was dropped.");
            }
            piece.setLength(0);
            c = interrupted ? -1 : in.read();
            if (c < 0) {
                throw new EOFException();
            }
            if (inListed) {
                throw crash("The reader before this one reported a false end inside a listed element.");
            }
            interrupted = true;
        }
        piece.append((char) c);
        cursor.advance((char) c);
        checkLength();
        return (char) c;
    }

    private void checkLength() {
        if (piece.length() > LONGEST_PIECE) {
            throw crash("A tag, a text or a listed element is longer than "
                    + MessageText.count(LONGEST_PIECE, "character") + ".");
        }
    }

    private void hint(DiagnosticCode code, String cause) {
        log.report(code.hint(cause).at(reading.placeOf(pieceStart)));
    }

    private ParseCrash crash(String cause) {
        return new ParseCrash(ParserCodes.BAD_TEXT_UNSCANNABLE, cause, reading.placeOf(pieceStart));
    }
}
