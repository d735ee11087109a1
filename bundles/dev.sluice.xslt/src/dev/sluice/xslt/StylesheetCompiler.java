package dev.sluice.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.TransformerException;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.AttributeLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.SAXParseException;

/** One compilation, with each of Saxon's complaints placed in its document and told once. */
@NonNullByDefault({})
final class StylesheetCompiler implements ErrorListener {

    private final Processor processor;
    private final ResourceSandbox sandbox;
    private final StylesheetModules modules;
    private final Set<CompilationResult.Problem> problems = new LinkedHashSet<>();
    private final VersionedCalls versionedCalls;
    private String repeatedHref;

    private boolean overflowed;

    private StylesheetCompiler(Processor processor, ResourceSandbox sandbox, StylesheetModules modules) {
        this.processor = processor;
        this.sandbox = sandbox;
        this.modules = modules;
        versionedCalls = new VersionedCalls(modules);
    }

    /** Saxon may wrap an interruption, or report it as a fault of the code, so a failure counts only if there was none. */
    static XsltExecutable compile(XsltCompiler compiler, StylesheetModules modules, Cancellation cancellation)
            throws SaxonApiException {
        try {
            return CurrentEvaluation.of(CurrentEvaluation.Purpose.COMPILING, modules, cancellation)
                    .call(() -> compiler.compile(modules.main()));
        } catch (SaxonApiException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof WorkCancelled stop) {
                    throw stop.orAt(modules.placeOf(0, 0));
                }
            }
            cancellation.check(modules.placeOf(0, 0));
            throw e;
        }
    }

    /** @param documents holds the stylesheet and those that it imports */
    static @NonNull CompilationResult compile(
            Processor processor,
            ResourceSandbox sandbox,
            Document main,
            Snapshot documents,
            Cancellation cancellation) {
        StylesheetCompiler first = new StylesheetCompiler(processor, sandbox, new StylesheetModules(main, documents));
        CompilationResult compilation = first.compile(cancellation);
        return first.overflowed
                ? LargeStack.call(
                        () -> new StylesheetCompiler(processor, sandbox, new StylesheetModules(main, documents))
                                .compile(cancellation))
                : compilation;
    }

    private @NonNull CompilationResult compile(Cancellation cancellation) {
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setErrorListener(this);
        compiler.setURIResolver(modules);
        try {
            XsltExecutable executable = ScopedValue.where(VersionedCalls.CURRENT, versionedCalls)
                    .call(() -> compile(compiler, modules, cancellation));
            CancellationCheck.addTo(executable);
            StylesheetPitfalls pitfalls = new StylesheetPitfalls(modules);
            problems.addAll(pitfalls.certain());
            return new CompilationResult(
                    Optional.of(new Stylesheet(executable, modules, sandbox.trust(), pitfalls)),
                    List.copyOf(problems),
                    versionedCalls.found());
        } catch (SaxonApiException | XPathException e) {
            if (problems.stream().noneMatch(problem -> problem.diagnostic().severity() == Severity.FATAL)) {
                add(XsltCodes.COMPILE.fatal(modules.reword(e.getMessage())), null);
            }
        } catch (WorkCancelled stop) {
            throw stop;
        } catch (NullPointerException | ClassCastException | IllegalStateException | AssertionError e) {
            // Saxon goes on after an error, and can then trip over what was missing.
            if (problems.stream().noneMatch(problem -> problem.diagnostic().severity() == Severity.FATAL)) {
                add(XsltCodes.COMPILE.fatal("Saxon fails on this stylesheet: " + modules.reword(e.toString())), null);
            }
        } catch (OutOfMemoryError e) {
            add(SizeLimits.outOfMemory(), null);
        } catch (StackOverflowError e) {
            overflowed = true;
            add(XsltCodes.COMPILE.fatal("The stylesheet is nested too deeply to compile."), null);
        }
        return new CompilationResult(Optional.empty(), List.copyOf(problems), versionedCalls.found());
    }

    @Override
    public void warning(TransformerException warning) {
        Optional<String> repeated = SaxonMessage.of(warning).repeatedModule();
        if (repeated.isPresent()) {
            repeatedHref = repeated.get();
        } else {
            add(XsltCodes.COMPILE.warning(modules.reword(warning.getMessage())), warning.getLocator());
        }
    }

    @Override
    public void error(TransformerException error) {
        SaxonMessage message = SaxonMessage.of(error);
        if (rootCause(error) instanceof SAXParseException malformed) {
            Diagnostic fault = XsltCodes.COMPILE.fatal(
                    "The stylesheet is not well-formed XML: " + MessageText.sentence(malformed.getMessage()));
            problems.add(new CompilationResult.Problem(
                    fault.at(modules.placeOfParseFault(malformed)), CompileCause.MALFORMED, "", OptionalInt.empty()));
        } else if (error instanceof StylesheetModules.ImportCycle || message.isImportCycle()) {
            String cause = repeatedHref == null
                    ? MessageText.sentence(message.text())
                    : MessageText.quote(repeatedHref) + " is imported or included more than once.";
            add(XsltCodes.COMPILE.fatal(cause), error.getLocator());
            add(XsltCodes.IMPORT_REPEATED.hint(cause), error.getLocator());
        } else if (!message.isSummary()) {
            add(XsltCodes.COMPILE.fatal(modules.reword(message.text())), modules.causeOf(error), error.getLocator());
        }
    }

    @Override
    public void fatalError(TransformerException error) {
        error(error);
    }

    private static Throwable rootCause(Throwable fault) {
        return fault instanceof SAXParseException || fault.getCause() == null ? fault : rootCause(fault.getCause());
    }

    private void add(@NonNull Diagnostic diagnostic, SourceLocator locator) {
        add(diagnostic, CompileCause.OTHER, locator);
    }

    private void add(@NonNull Diagnostic diagnostic, @NonNull CompileCause cause, SourceLocator locator) {
        SourceLocator outer =
                locator instanceof XPathParser.NestedLocation nested ? nested.getContainingLocation() : locator;
        String attribute = outer instanceof AttributeLocation located && located.getAttributeName() != null
                ? located.getAttributeName().getDisplayName()
                : "";
        SourceLocation place =
                outer == null ? modules.placeOf(0, 0) : modules.placeOf(outer.getLineNumber(), outer.getColumnNumber());
        OptionalInt offset = locator instanceof XPathParser.NestedLocation nested
                        && nested.getLocalLineNumber() <= 0
                        && nested.getColumnNumber() >= 0
                ? OptionalInt.of(nested.getColumnNumber())
                : OptionalInt.empty();
        problems.add(new CompilationResult.Problem(diagnostic.at(place), cause, attribute, offset));
    }
}
