package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without the user's grant a stylesheet reaches nothing. Each test makes the file or server that it aims at. */
class TrustTest {
    private static final String SECRET = "the weir's code";

    @TempDir
    Path folder;

    private Path granted;
    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        granted = Files.createDirectory(folder.resolve("granted"));
        file = Files.writeString(granted.resolve("secret.xml"), "<s>" + SECRET + "</s>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"doc('%s')", "document('%s')", "unparsed-text('%s')", "unparsed-text-lines('%s')"})
    void aFileIsReadOnlyFromAGrantedFolder(String call) throws IOException {
        String expression = call.formatted(file.toUri());
        Outcome refused = Trial.xpath(expression).runIn(folder);
        assertFalse(refused.out().contains(SECRET));
        assertTrue(refused.codes().contains("access-refused"), refused.err());
        assertTrue(Trial.xpath(expression)
                .flags("--allow-files", granted.toString())
                .runIn(folder)
                .out()
                .contains(SECRET));

        Path other = Files.createDirectory(folder.resolve("other"));
        Path link = Files.createSymbolicLink(other.resolve("link.xml"), file);
        assertFalse(Trial.xpath(call.formatted(link.toUri()))
                .flags("--allow-files", other.toString())
                .runIn(folder)
                .out()
                .contains(SECRET));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "collection('%s/..')",
                "parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM \"%s\">]><a>&e;</a>')",
                "transform(map{'stylesheet-text': '<a xsl:version=\"3.0\""
                        + " xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\"><xsl:copy-of"
                        + " select=\"unparsed-text(''%s'')\"/></a>', 'source-node': /})?output"
            })
    void noOtherRouteLeadsToAFile(String call) {
        Outcome outcome = Trial.xpath(call.formatted(file.toUri())).runIn(folder);
        assertFalse(
                outcome.codes().contains("xslt-compile") || (outcome.out() + outcome.err()).contains(SECRET),
                outcome.err());
    }

    @Test
    void theEnvironmentAndSystemPropertiesAreEmpty() {
        assertEquals(
                List.of("0 0"),
                Trial.xpath("count(available-environment-variables()), string-length(environment-variable('PATH')"
                                + " || system-property('user.home'))")
                        .runIn(folder)
                        .values());
    }

    @Test
    void aStylesheetWritesNoFile() {
        Path target = folder.resolve("written.xml");
        Outcome outcome = Trial.xml(Trial.ONE_RECORD)
                .result("<xsl:result-document href='" + target.toUri() + "'><a/></xsl:result-document>")
                .runIn(folder);
        assertEquals(1, outcome.status());
        assertFalse(Files.exists(target));
    }
}
