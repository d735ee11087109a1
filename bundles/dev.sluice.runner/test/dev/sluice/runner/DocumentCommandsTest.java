package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code sluice document}. */
class DocumentCommandsTest extends CommandFixture {

    @Test
    void eachActionHasACommand() throws Refusal {
        succeeds("document", "new", "project", "xslt", "Common", "--in", "Site/North");
        succeeds("document", "copy", "project", "Common", "Second");
        succeeds("document", "rename", "project", "Second", "Shared");
        succeeds("document", "move", "project", "XSLT:Shared", "/");
        assertTrue(documentsIn(project).containsAll(List.of("XSLT Site/North/Common", "XSLT Shared")));
        succeeds("document", "delete", "project", "Site");
        assertFalse(documentsIn(project).contains("XSLT Site/North/Common"));
    }

    @Test
    void deletingWhatIsUsedNeedsForce() throws IOException, Refusal {
        assertTrue(refuses("needs-consent", "document", "delete", "project", STYLESHEET)
                .contains(PIPELINE));
        assertTrue(refuses("needs-consent", "document", "delete", "project", PIPELINE)
                .contains("two-days"));
        succeeds("document", "delete", "project", STYLESHEET, "--force");
        assertFalse(documentsIn(project).contains("XSLT Door Readers/" + STYLESHEET));
    }

    @Test
    void aRenameThatBreaksSomethingNeedsForce() throws IOException, Refusal {
        refuses("needs-consent", "document", "rename", "project", "Pipeline:BADGE-REFERENCE", "Badge Loader");
        succeeds("document", "rename", "project", "Pipeline:BADGE-REFERENCE", "Badge Loader", "--force");
        assertTrue(documentsIn(project).toString().contains("Badge Loader"));
    }
}
