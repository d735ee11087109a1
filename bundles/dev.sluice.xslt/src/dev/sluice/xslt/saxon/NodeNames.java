package dev.sluice.xslt.saxon;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlName;
import java.util.List;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NodeName;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Turns Saxon's names into ours, and back. Saxon spells a name out anew whenever it is asked, and takes a lock to number
 * one, so the recent ones are remembered. Any thread may use it: each slot holds an immutable value, or nothing yet.
 */
@NonNullByDefault({})
public final class NodeNames {
    private static final int SLOTS = 1024;

    /** A configuration, whose name pool the remembered numbers belong to. */
    public interface Holder {
        @NonNull
        NodeNames names();
    }

    /** @param bare its start tag without attributes */
    record Tags(
            int fingerprint,
            String prefix,
            @NonNull StartElement bare,
            @NonNull EndElement end) {
        Tags(int fingerprint, String prefix, @NonNull XmlName name) {
            this(fingerprint, prefix, new StartElement(name, List.of(), List.of()), new EndElement(name));
        }
    }

    private record Numbered(XmlName ours, NodeName saxons) {}

    private final NamePool pool;
    private final Tags[] byFingerprint = new Tags[SLOTS];
    private final Numbered[] byName = new Numbered[SLOTS];

    public NodeNames(NamePool pool) {
        this.pool = pool;
    }

    static NodeNames of(PipelineConfiguration pipe) {
        return ((Holder) pipe.getConfiguration()).names();
    }

    Tags tagsOf(NodeName name) {
        if (!name.hasFingerprint()) {
            return new Tags(-1, "", new XmlName(name.getURI(), name.getLocalPart(), name.getDisplayName()));
        }
        int fingerprint = name.getFingerprint();
        Tags tags = byFingerprint[fingerprint & (SLOTS - 1)];
        if (tags == null || tags.fingerprint != fingerprint || !tags.prefix.equals(name.getPrefix())) {
            // Interned names compare at once with those of a schema.
            tags = new Tags(
                    fingerprint,
                    name.getPrefix(),
                    new XmlName(
                            name.getURI().intern(),
                            name.getLocalPart().intern(),
                            name.getDisplayName().intern()));
            byFingerprint[fingerprint & (SLOTS - 1)] = tags;
        }
        return tags;
    }

    NodeName saxonsOf(XmlName name) {
        int slot = (name.qualified().hashCode() * 31 + name.uri().hashCode()) & (SLOTS - 1);
        Numbered known = byName[slot];
        if (known == null || known.ours != name && !known.ours.equals(name)) {
            known = new Numbered(name, new FingerprintedQName(name.prefix(), name.uri(), name.local(), pool));
            byName[slot] = known;
        }
        return known.saxons;
    }
}
