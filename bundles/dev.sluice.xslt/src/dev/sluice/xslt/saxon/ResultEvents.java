package dev.sluice.xslt.saxon;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.core.tape.XmlSink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.transform.Result;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ReceiverOptions;
import net.sf.saxon.event.Sink;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.om.NamespaceBindingSet;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.type.SchemaType;
import net.sf.saxon.type.SimpleType;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Takes a transformation's result straight from Saxon. It gives the events that Saxon's SAX output would. */
@NonNullByDefault({})
public final class ResultEvents extends Sink {
    private final NodeNames names;
    private final XmlSink out;
    private final Deque<NodeNames.Tags> open = new ArrayDeque<>();
    private final List<@NonNull XmlAttribute> attributes = new ArrayList<>();
    private final List<@NonNull XmlNamespace> namespaces = new ArrayList<>();
    private Location instruction;
    private boolean closed;

    public ResultEvents(PipelineConfiguration pipe, XmlSink out) {
        super(pipe);
        names = NodeNames.of(pipe);
        this.out = out;
    }

    /** The place of the instruction that started the latest element. */
    public @Nullable Location instruction() {
        return instruction;
    }

    @Override
    public void open() {
        closed = false;
        out.accept(new StartDocument());
    }

    @Override
    public void close() {
        if (!closed) {
            out.accept(new EndDocument());
        }
        closed = true;
    }

    @Override
    public void startElement(NodeName name, SchemaType type, Location location, int properties) {
        instruction = location;
        open.push(names.tagsOf(name));
    }

    @Override
    public void namespace(NamespaceBindingSet bindings, int properties) {
        for (NamespaceBinding binding : bindings) {
            String prefix = binding.getPrefix();
            if (prefix.equals("xml") || binding.getURI().isEmpty() && !prefix.isEmpty()) {
                return;
            }
            namespaces.add(new XmlNamespace(prefix, binding.getURI()));
        }
    }

    /** Saxon has already dropped the earlier of two with one name. */
    @Override
    public void attribute(NodeName name, SimpleType type, CharSequence value, Location location, int properties) {
        attributes.add(new XmlAttribute(names.tagsOf(name).end().name(), value.toString()));
    }

    @Override
    public void startContent() {
        StartElement bare = open.getFirst().bare();
        out.accept(
                attributes.isEmpty() && namespaces.isEmpty()
                        ? bare
                        : new StartElement(bare.name(), take(attributes), take(namespaces)));
    }

    private static <T> @NonNull List<T> take(List<T> gathered) {
        if (gathered.isEmpty()) {
            return List.of();
        }
        List<T> copy = List.copyOf(gathered);
        gathered.clear();
        return copy;
    }

    @Override
    public void endElement() {
        out.accept(open.pop().end());
    }

    @Override
    public void characters(CharSequence text, Location location, int properties) {
        boolean unescaped = (properties & ReceiverOptions.DISABLE_ESCAPING) != 0;
        if (unescaped) {
            out.accept(new ProcessingInstruction(Result.PI_DISABLE_OUTPUT_ESCAPING, ""));
        }
        out.accept(new TextEvent(text.toString()));
        if (unescaped) {
            out.accept(new ProcessingInstruction(Result.PI_ENABLE_OUTPUT_ESCAPING, ""));
        }
    }

    @Override
    public void processingInstruction(String target, CharSequence data, Location location, int properties) {
        out.accept(new ProcessingInstruction(target, data.toString()));
    }
}
