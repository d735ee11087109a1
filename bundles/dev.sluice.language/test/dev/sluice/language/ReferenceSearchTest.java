package dev.sluice.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.content.DocumentType;
import dev.sluice.language.assist.ReferenceSearch;
import dev.sluice.language.edit.RefactoringRefused;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceSearchTest {
    private static List<String> placesIn(MarkedDocument marked) throws RefactoringRefused {
        return ReferenceSearch.at(marked.analysis(), marked.range.start()).stream()
                .map(match -> match.document() + (match.declares() ? " declares " : " uses ") + match.line())
                .sorted()
                .toList();
    }

    @Test
    void aVariableIsFoundWhereItIsCompiled() throws RefactoringRefused {
        assertEquals(
                List.of(
                        "Common declares <xsl:variable name='site'/>",
                        "Main uses <xsl:variable name='a' select='$site'/>"),
                placesIn(MarkedDocument.top("<xsl:import href='Common'/>\n<xsl:variable name='a' select='$si│te'/>")
                        .with("Common", "<xsl:variable name='site'/>")
                        .with("Stranger", "<xsl:variable name='site'/>")));
    }

    @Test
    void anImportIsFoundByItsNameAndByItsUuid() throws RefactoringRefused {
        String byUuid = "<xsl:include href='"
                + MarkedDocument.document(DocumentType.XSLT, "Common", "").uuid() + "'/>";
        assertEquals(
                List.of("Main uses <xsl:import href='Common'/>", "Other uses " + byUuid),
                placesIn(MarkedDocument.top("<xsl:import href='Com│mon'/>")
                        .with("Common", "")
                        .with("Other", byUuid)));
    }

    @Test
    void aDictionaryIsFoundInEveryStylesheet() throws RefactoringRefused {
        String call = "<xsl:variable name='a' select=\"stroom:dictionary('Staff')\"/>";
        assertEquals(
                List.of("Main uses " + call, "Other uses " + call),
                placesIn(MarkedDocument.top(call.replace("Staff", "St│aff"))
                        .with("Other", call)
                        .with(MarkedDocument.document(DocumentType.DICTIONARY, "Staff", "ada"))));
    }

    @Test
    void aCaretOnNoNameIsToldWhereToGo() {
        assertThrows(RefactoringRefused.class, () -> placesIn(MarkedDocument.body("<Ev│ent/>")));
    }
}
