package dev.sluice.xslt.trace;

import dev.sluice.core.xml.NodeAddress;
import dev.sluice.xslt.saxon.ExpressionWrapper;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.TreeInfo;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.AtomicValue;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Knows where each item of one filter's transformations comes from. An item that an expression passes on keeps its sources.
 * A new one has those of all that the expression's operands gave it. So a predicate's operands never count.
 */
final class ItemLineage {

    private final FilterRecording recording;
    private final Deque<EvaluationFrame> frames = new ArrayDeque<>();
    private final Map<Item<?>, ValueSources> items = new IdentityHashMap<>();
    private final Map<TreeInfo, OriginReader> built = new IdentityHashMap<>();
    private final Map<TreeInfo, NodeNumbering> numberings = new IdentityHashMap<>();

    /** Trees that functions have made, of which every node has the same sources. */
    private final Map<TreeInfo, ValueSources> opaque = new IdentityHashMap<>();

    ItemLineage(FilterRecording recording) {
        this.recording = recording;
    }

    void adopt(TreeInfo tree, OriginReader writings) {
        built.put(tree, writings);
    }

    @NonNullByDefault({})
    <T> T within(@NonNull EvaluationFrame frame, ExpressionWrapper.Work<T> work) throws XPathException {
        frames.push(frame);
        try {
            return work.run();
        } finally {
            frames.pop();
        }
    }

    /** What the expression now being evaluated has been given. */
    ValueSources gathered() {
        return frames.isEmpty() ? ValueSources.NONE : frames.getFirst().gathered();
    }

    /** Adds a source that is not an item, such as a lookup, to the expression now being evaluated. */
    void add(ValueSources sources) {
        frames.stream().findFirst().ifPresent(frame -> frame.receive(null, sources));
    }

    /** The sources of the text that the nearest {@code xsl:analyze-string} is matching. */
    ValueSources analysed() {
        return frames.stream()
                .filter(EvaluationFrame::analyses)
                .findFirst()
                .map(EvaluationFrame::gathered)
                .orElse(ValueSources.NONE);
    }

    /**
     * Hands an expression's item to its parent.
     *
     * @param named whether the instruction binds the item to a name
     * @return the item, or an equal one that is not shared with any other value
     */
    Item<?> give(Item<?> item, ValueSources operands, StylesheetElement site, boolean named) {
        Optional<ValueSources> known = sourcesOf(item);
        ValueSources sources = known.isPresent() && !named
                ? known.get()
                : known.orElse(operands).through(site);
        Item<?> own = item;
        if (known.isEmpty() && item instanceof NodeInfo node) {
            opaque.put(node.getTreeInfo(), sources);
        } else if (known.isEmpty() || named) {
            own = item instanceof AtomicValue atom ? atom.copyAsSubType(atom.getItemType()) : item;
            items.put(own, sources);
        }
        if (!frames.isEmpty()) {
            frames.getFirst().receive(own, sources);
        }
        return own;
    }

    private Optional<ValueSources> sourcesOf(Item<?> item) {
        if (items.containsKey(item) || !(item instanceof NodeInfo node)) {
            return Optional.ofNullable(items.get(item));
        }
        return recording
                .numberingOf(node)
                .map(input -> new ValueSources(input.valueOf(node), List.of(), List.of()))
                .or(() -> writtenAt(node, numbering -> numbering.valueOf(node))
                        .map(all -> all.stream()
                                .map(written -> written.sources().through(written.writer()))
                                .reduce(ValueSources.NONE, ValueSources::and)))
                .or(() -> Optional.ofNullable(opaque.get(node.getTreeInfo())));
    }

    /** Empty unless the node is in a temporary tree. */
    private Optional<List<WrittenNode>> writtenAt(NodeInfo node, Function<NodeNumbering, List<NodeAddress>> spots) {
        return Optional.ofNullable(built.get(node.getTreeInfo()))
                .map(writings -> spots
                        .apply(numberings.computeIfAbsent(
                                node.getTreeInfo(), _ -> new NodeNumbering(node.getRoot(), 0)))
                        .stream()
                        .flatMap(spot -> writings.bySpot().getOrDefault(spot, List.of()).stream())
                        .toList());
    }

    /** A copy from a temporary tree counts as written by whatever wrote the original. */
    List<WrittenNode> copyOf(NodeInfo node, WrittenNode copy) {
        Optional<ValueSources> own = recording
                .numberingOf(node)
                .map(input -> ValueSources.of(input.spotOf(node)))
                .or(() -> Optional.ofNullable(opaque.get(node.getTreeInfo())));
        return own.map(sources -> List.of(new WrittenNode(copy.writer(), sources, copy.stop())))
                .or(() -> writtenAt(node, numbering -> List.of(numbering.spotOf(node)))
                        .filter(originals -> !originals.isEmpty())
                        .map(originals -> originals.stream()
                                .map(original -> new WrittenNode(
                                        original.writer(), original.sources().through(copy.writer()), copy.stop()))
                                .toList()))
                .orElse(List.of(copy));
    }

    /** The origin of what the current instruction writes. */
    OriginLocation origin(Location location) {
        EvaluationFrame frame = frames.getFirst();
        return frame.copyOrigin(node -> origin(location, node))
                .orElseGet(() -> origin(location, frame.site, frame.gathered(), null));
    }

    /** The origin of an item that the current instruction writes whole. */
    OriginLocation origin(Location location, Item<?> item) {
        return origin(
                location,
                frames.getFirst().site,
                sourcesOf(item).orElse(ValueSources.NONE),
                item instanceof NodeInfo node ? node : null);
    }

    /**
     * The origin of a node that has none yet: the outermost node of a returned value, or what a built-in template writes
     * before any other template runs.
     */
    Optional<OriginLocation> fallbackOrigin(Location location) {
        return recording
                .siteAt(location)
                .or(() -> frames.stream().findFirst().map(frame -> frame.site))
                .map(site -> origin(location, site, ValueSources.NONE, null));
    }

    private OriginLocation origin(
            Location location, StylesheetElement site, ValueSources sources, @Nullable NodeInfo original) {
        // A loose text or attribute is in no tree, so the expression that returns it must know its sources.
        frames.stream()
                .filter(frame -> !frame.writes)
                .findFirst()
                .ifPresent(frame -> frame.receive(null, sources.through(site)));
        return new OriginLocation(location, new WrittenNode(site, sources, recording.lastStop()), original, this);
    }
}
