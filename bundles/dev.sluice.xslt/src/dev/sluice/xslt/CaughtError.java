package dev.sluice.xslt;

import net.sf.saxon.event.Builder;
import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.instruct.TerminationException;
import net.sf.saxon.expr.parser.ExplicitLocation;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.functions.registry.VendorFunctionSetHE;
import net.sf.saxon.om.CopyOptions;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Int64Value;
import net.sf.saxon.value.StringValue;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The {@code $err:} variables of an {@code xsl:catch}, with true line numbers. Saxon makes it by reflection, so it must be public. */
@NonNullByDefault({})
public final class CaughtError extends VendorFunctionSetHE.DynamicErrorInfoFn {
    @Override
    @SuppressWarnings("rawtypes")
    public Sequence<?> call(XPathContext context, Sequence[] arguments) throws XPathException {
        Item<?> variable = arguments[0].head();
        Sequence<?> value = super.call(context, new Sequence<?>[] {variable});
        return switch (variable.getStringValue()) {
            case "line-number" ->
                value instanceof Int64Value line ? new Int64Value(ShiftedLines.lineOf((int) line.longValue())) : value;
            case "description" ->
                value instanceof StringValue text
                        ? new StringValue(new SaxonMessage(text.getStringValue()).withTrueLines())
                        : value;
            case "value" ->
                context.getCurrentException() instanceof TerminationException && value instanceof NodeInfo message
                        ? restored(message, context)
                        : value;
            default -> value;
        };
    }

    /** Where the content of an {@code xsl:message} fails, Saxon adds a sentence to it that names the line. */
    private static NodeInfo restored(NodeInfo message, XPathContext context) throws XPathException {
        if (new SaxonMessage(message.getStringValue()).withTrueLines().equals(message.getStringValue())) {
            return message;
        }
        Builder builder = context.getController().makeBuilder();
        Receiver restorer = new ProxyReceiver(builder) {
            @Override
            public void characters(CharSequence text, Location location, int properties) throws XPathException {
                super.characters(new SaxonMessage(text.toString()).withTrueLines(), location, properties);
            }
        };
        restorer.open();
        message.copy(restorer, CopyOptions.ALL_NAMESPACES, ExplicitLocation.UNKNOWN_LOCATION);
        restorer.close();
        return builder.getCurrentRoot();
    }
}
