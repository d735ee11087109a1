package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.xslt.call.CallerContext;
import dev.sluice.xslt.call.StylesheetMessage;
import dev.sluice.xslt.fault.FunctionCodes;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ReceiverOptions;
import net.sf.saxon.event.Sink;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.type.SchemaType;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Receives one {@code xsl:message}, whose first child may name its severity. */
@NonNullByDefault({})
final class MessageReceiver extends Sink {
    private final CallerContext caller;
    private final StringBuilder text = new StringBuilder();
    private Severity named;
    /** The length of the text at the end of the first child, or -1 until then. */
    private int firstChildEnd = -1;

    private boolean terminates;
    private int line;
    private int documents;
    private int depth;

    MessageReceiver(PipelineConfiguration pipe, CallerContext caller) {
        super(pipe);
        this.caller = caller;
    }

    @Override
    public void startDocument(int properties) {
        if (documents++ == 0) {
            terminates = (properties & ReceiverOptions.TERMINATE) != 0;
        }
    }

    @Override
    public void startElement(NodeName name, SchemaType type, Location location, int properties) {
        if (depth++ == 0 && firstChildEnd < 0) {
            named = Severity.ofStroomName(name.getLocalPart()).orElse(null);
        }
    }

    @Override
    public void endElement() {
        depth--;
        endNode();
    }

    @Override
    public void characters(CharSequence chars, Location location, int properties) {
        text.append(chars);
        if (!chars.isEmpty()) {
            endNode();
        }
    }

    /** Saxon starts each message with an instruction of its own, which carries the place of the {@code xsl:message}. */
    @Override
    public void processingInstruction(String target, CharSequence data, Location location, int properties) {
        if (line == 0 && target.equals("error-code")) {
            line = location.getLineNumber();
        } else {
            endNode();
        }
    }

    @Override
    public void comment(CharSequence chars, Location location, int properties) {
        endNode();
    }

    private void endNode() {
        if (depth == 0 && firstChildEnd < 0) {
            firstChildEnd = text.length();
        }
    }

    @Override
    public void endDocument() {
        if (--documents > 0) {
            return;
        }
        Severity severity = named;
        if (terminates || severity == null) {
            report(StylesheetMessage.of(terminates ? Severity.FATAL : Severity.ERROR, textBetween(0, text.length())));
            return;
        }
        report(StylesheetMessage.of(severity, textBetween(0, firstChildEnd)));
        String lost = textBetween(firstChildEnd, text.length());
        if (!lost.isBlank()) {
            report(FunctionCodes.LOG_TEXT_LOST.hint("An xsl:message lost the text " + MessageText.quote(lost)
                    + ", which follows its severity's element."));
        }
    }

    /** Where the content fails, Saxon adds a sentence that names the line. */
    private @NonNull String textBetween(int start, int end) {
        return new SaxonMessage(text.substring(start, end)).withTrueLines();
    }

    private void report(@NonNull Diagnostic diagnostic) {
        caller.report(diagnostic, getPipelineConfiguration().getXPathContext(), line);
    }
}
