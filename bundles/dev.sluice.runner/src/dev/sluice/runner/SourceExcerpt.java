package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The line of source or input at which a message points. */
final class SourceExcerpt {
    private static final int WIDTH = 110;
    /** A file is not searched for a line beyond this, so that the log never slows a run. */
    private static final int MOST_CHARACTERS = 20_000_000;

    private SourceExcerpt() {}

    /** The line and, if the column is known, a caret under it; or nothing if it cannot be had. */
    static List<String> of(SourceLocation place, Optional<Document> document) {
        Position position = place.position();
        if (!position.isKnown()) {
            return List.of();
        }
        try (Reader text = document.isPresent()
                ? new StringReader(document.get().sourceText())
                : new InputStreamReader(Files.newInputStream(Path.of(place.file())), UTF_8)) {
            String line = lineOf(new BufferedReader(text), position.line());
            int column = Math.min(position.column() - 1, line.length());
            int indent = line.length() - line.stripLeading().length();
            int from = Math.max(column < 0 ? indent : Math.min(indent, column), column - WIDTH / 2);
            String margin = String.format(Locale.ROOT, "%6d | ", position.line());
            String shown = margin
                    + MessageText.visible(line.substring(from, Math.min(line.length(), from + WIDTH))
                            .stripTrailing());
            if (line.isBlank()) {
                return List.of();
            }
            return column < 1
                    ? List.of(shown)
                    : List.of(
                            shown,
                            " ".repeat(margin.length() - 2) + "| "
                                    + " "
                                            .repeat(MessageText.visible(line.substring(from, column))
                                                    .length()) + "^");
        } catch (IOException | InvalidPathException notAPlainFile) {
            return List.of();
        }
    }

    private static String lineOf(Reader text, int number) throws IOException {
        StringBuilder line = new StringBuilder();
        int current = 1;
        for (int read = 0, c; read < MOST_CHARACTERS && current <= number && (c = text.read()) >= 0; read++) {
            if (c == '\n') {
                current++;
            } else if (current == number) {
                line.append((char) c);
            }
        }
        return line.toString();
    }
}
