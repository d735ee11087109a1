package dev.sluice.language;

import static dev.sluice.language.MarkedDocument.assertHolds;
import static dev.sluice.language.MarkedDocument.body;
import static dev.sluice.language.MarkedDocument.select;
import static dev.sluice.language.MarkedDocument.top;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.language.assist.ExtractRefactoring;
import dev.sluice.language.assist.RenameRefactoring;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefactoringTest {
    /** The text of each document that changes, less its root's tags. */
    private static List<String> rename(MarkedDocument marked, String name) throws RefactoringRefused {
        return new RenameRefactoring(marked.analysis(), marked.range.start())
                .to(name).entrySet().stream()
                        .map(change -> TextEdit.apply(change.getKey().text(), change.getValue())
                                .lines()
                                .toList()
                                .get(1))
                        .toList();
    }

    @Test
    void aLocalVariableIsRenamedOnlyWhereItIsTheOneMeant() throws RefactoringRefused {
        String template =
                "<xsl:template match='/' expand-text='yes'><xsl:variable name='%s' select='$a'/><E b=\"{$%1$s}{{$a}}\">{for $a in $%1$s return $a}</E><xsl:if test=\"'$a' (: $a :)\"/></xsl:template>";
        assertEquals(
                List.of(template.formatted("b")),
                rename(top(template.formatted("a").replace("name='a", "name='│a")), "b"));
    }

    @Test
    void aParameterIsRenamedInEveryStylesheetThatPassesIt() throws RefactoringRefused {
        String caller =
                "<xsl:import href='Common'/><xsl:template match='/'><xsl:call-template name='t'><xsl:with-param name='%s'/></xsl:call-template></xsl:template>";
        String common =
                "<xsl:template name='t'><xsl:param name='%s'/><xsl:value-of select='$%1$s'/></xsl:template><xsl:template name='u'><xsl:param name='id'/></xsl:template>";
        assertEquals(
                List.of(caller.formatted("key"), common.formatted("key"), caller.formatted("key")),
                rename(
                        top(caller.formatted("i│d"))
                                .with("Common", common.formatted("id"))
                                .with("Sibling", caller.formatted("id"))
                                .with("Stranger", common.formatted("id")),
                        "key"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:function xmlns:f='f' name='f:│%s'/><xsl:variable xmlns:g='f' name='v' select='g:%s()'/>",
                "<xsl:template match='*' mode='x │%s'><xsl:apply-templates mode='%s'/></xsl:template>",
                "<xsl:key name='│%s' match='*' use='.'/><xsl:variable name='v' select=\"key('%s', 1)\"/>",
                "<xsl:template name='%s'><xsl:call-template name='│%s'/></xsl:template>"
            })
    void otherNamesAreRenamed(String declarations) throws RefactoringRefused {
        assertEquals(
                List.of(MarkedDocument.plain(declarations.replace("%s", "b"))),
                rename(top(declarations.replace("%s", "a")), "b"));
    }

    @Test
    void aNameThatWouldClashIsRefused() {
        MarkedDocument marked = top(
                "<xsl:variable name='b'/><xsl:template match='/'><xsl:variable name='│a'/><xsl:value-of select='$a, $b'/></xsl:template>");
        assertEquals(
                "b is already in use, on line 2 of Main.",
                assertThrows(RefactoringRefused.class, () -> rename(marked, "b"))
                        .getMessage());
        assertThrows(RefactoringRefused.class, () -> rename(marked, "1b"));
    }

    @Test
    void aDeclarationIsFoundInAnImport() {
        MarkedDocument marked = top("<xsl:import href='Common'/><xsl:variable name='a' select='│$site'/>")
                .with("Common", "\n<xsl:param name='site'/>");
        SymbolResolver symbols = new SymbolResolver(marked.analysis());
        SymbolOccurrence found = symbols.declarationOf(
                        symbols.at(marked.range.start()).orElseThrow())
                .orElseThrow();
        assertEquals(
                "Common 3:18",
                found.stylesheet().document().name() + " " + found.place().position());
    }

    @Test
    void aVariableIsExtractedBeforeItsInstruction() throws RefactoringRefused {
        MarkedDocument marked = body("\n  <xsl:choose><xsl:when test='«data[@a &lt; \"b\"]» = 1'/></xsl:choose>");
        assertHolds(
                "  <xsl:variable name=\"v\" select=\"data[@a &lt; &quot;b&quot;]\"/>\n  <xsl:choose><xsl:when test='$v = 1'/>",
                marked.after(new ExtractRefactoring(marked.analysis(), marked.range).variable("v")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"data[«@name»]", "data/«@value»", "for $i in 1 return «$i + 1»", "«1 + 2» * 3"})
    void whatWouldChangeItsMeaningIsNotExtracted(String expression) {
        MarkedDocument marked = select(expression);
        assertThrows(
                RefactoringRefused.class, () -> new ExtractRefactoring(marked.analysis(), marked.range).variable("v"));
    }

    @Test
    void aTemplateIsExtractedWithTheVariablesThatItNeeds() throws RefactoringRefused {
        MarkedDocument marked = body("""

                  <xsl:variable name='a' select='1'/>
                  <E xmlns:p='p'>
                    «<xsl:variable name='b' select='2'/>
                    <p:F v='{$a + $b}'/>»
                  </E>
                """);
        assertHolds("""
                    <xsl:call-template name="t">
                      <xsl:with-param name="a" select="$a"/>
                    </xsl:call-template>
                  </E>
                </xsl:template>

                <xsl:template name="t" xmlns:p="p">
                  <xsl:param name="a"/>
                  <xsl:variable name='b' select='2'/>
                  <p:F v='{$a + $b}'/>
                </xsl:template>
                """, marked.after(new ExtractRefactoring(marked.analysis(), marked.range).template("t")));
        MarkedDocument leaking = body("«<xsl:variable name='b'/>»<E v='{$b}'/>");
        assertThrows(
                RefactoringRefused.class,
                () -> new ExtractRefactoring(leaking.analysis(), leaking.range).template("t"));
    }
}
