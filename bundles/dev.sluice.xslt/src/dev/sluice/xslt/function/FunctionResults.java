package dev.sluice.xslt.function;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.xslt.saxon.TreeInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.Configuration;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ReceivingContentHandler;
import net.sf.saxon.ma.arrays.SimpleArrayItem;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.value.EmptySequence;
import net.sf.saxon.value.StringValue;
import org.xml.sax.SAXException;

/** Makes the values that functions give. */
final class FunctionResults {
    static final Sequence<?> NOTHING = EmptySequence.getInstance();

    private FunctionResults() {}

    static Sequence<?> string(Object value) {
        return StringValue.makeStringValue(value.toString());
    }

    static Sequence<?> optional(Optional<?> value) {
        return value.isPresent() ? string(value.get()) : NOTHING;
    }

    static Sequence<?> array(Collection<?> members) {
        List<GroundedValue<?>> strings = new ArrayList<>();
        members.forEach(member -> strings.add(StringValue.makeStringValue(member.toString())));
        return new SimpleArrayItem(strings);
    }

    static Sequence<?> document(List<? extends XmlEvent> content, Configuration configuration) throws XPathException {
        PipelineConfiguration pipe = configuration.makePipelineConfiguration();
        TinyBuilder builder = new TinyBuilder(pipe);
        // Saxon would otherwise size each of these small trees like the largest input it has seen.
        builder.setStatistics(new Statistics(content.size() + 2, 4, 4, 64));
        ReceivingContentHandler handler = new ReceivingContentHandler();
        handler.setPipelineConfiguration(pipe);
        handler.setReceiver(builder);
        TreeInput tree = new TreeInput(handler);
        try {
            tree.send(new StartDocument());
            for (XmlEvent event : content) {
                tree.send(event);
            }
            tree.send(new EndDocument());
        } catch (SAXException e) {
            throw new XPathException(e);
        }
        return builder.getCurrentRoot();
    }
}
