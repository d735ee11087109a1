package dev.sluice.core.xml;

import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One field of a sample's records, and what has been seen of it. A field is all the elements or attributes that one path
 * leads to, so the fields form a tree, whose root stands for the document. Elements of one name are told apart by a
 * {@code name} or {@code key} attribute, as the fields of split text and of JSON are.
 *
 * <p>One thread's {@link FieldCollector} may add to a tree while others read it.
 */
public final class SampleField {
    private static final int LONGEST_EXAMPLE = 200;

    /** What tells a field from its siblings. */
    record Id(XmlName name, boolean attribute, @Nullable XmlAttribute key) {}

    private final Id id;
    private final @Nullable SampleField parent;
    private final Map<Id, SampleField> byId = new ConcurrentHashMap<>();
    private final Queue<SampleField> children = new ConcurrentLinkedQueue<>();
    private final AtomicLong occurrences = new AtomicLong();
    private final AtomicLong filled = new AtomicLong();
    private final List<String> values = new CopyOnWriteArrayList<>();
    private volatile boolean moreValues;
    private volatile boolean cutShort;

    /** The same as {@link #values}, for the collector's thread to search. */
    private final Set<String> known = new HashSet<>();

    /** The field that the collector met straight after this one, the last time. */
    @Nullable
    SampleField successor;

    private SampleField(Id id, @Nullable SampleField parent) {
        this.id = id;
        this.parent = parent;
    }

    /** The root of an empty tree. */
    public static SampleField document() {
        return new SampleField(new Id(XmlName.of("", ""), false, null), null);
    }

    /** The tree of some XML that is already in memory. */
    public static SampleField of(List<XmlEvent> events) {
        SampleField document = document();
        events.forEach(new FieldCollector(document)::accept);
        return document;
    }

    /** The attribute that tells an element from others of its name. */
    public static Optional<XmlAttribute> keyOf(StartElement start) {
        for (XmlAttribute attribute : start.attributes()) {
            String name = attribute.name().qualified();
            if (name.equals("name") || name.equals("key") || name.equals("Name")) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    public XmlName name() {
        return id.name;
    }

    public boolean isAttribute() {
        return id.attribute;
    }

    public Optional<XmlAttribute> key() {
        return Optional.ofNullable(id.key);
    }

    /** Whether it is the attribute that names its element, and so holds no data. */
    public boolean isKey() {
        return isAttribute()
                && parent().flatMap(SampleField::key)
                        .filter(key -> key.name().equals(name()))
                        .isPresent();
    }

    public Optional<SampleField> parent() {
        return Optional.ofNullable(parent);
    }

    /** Its elements and attributes, in the order in which they were first seen. */
    public Stream<SampleField> children() {
        return children.stream();
    }

    /** Itself, and then its descendants. */
    public Stream<SampleField> inwards() {
        return Stream.concat(Stream.of(this), children().flatMap(SampleField::inwards));
    }

    /** Itself, and then its ancestors, as far as the document. */
    public Stream<SampleField> outwards() {
        return Stream.concat(Stream.of(this), parent().stream().flatMap(SampleField::outwards));
    }

    /** An XPath to it from its record, which is a child of the root element. */
    public String path() {
        List<SampleField> chain = outwards().toList();
        return chain.subList(0, Math.max(chain.size() - 3, 1)).reversed().stream()
                .map(field -> XPathText.step(
                        (field.isAttribute() ? "@" : "") + field.name().qualified(), field.key()))
                .collect(Collectors.joining("/"));
    }

    /** How often it has been seen. */
    public long occurrences() {
        return occurrences.get();
    }

    /** How often it has held text other than white space. */
    public long filled() {
        return filled.get();
    }

    /** The first of its distinct values, in the order in which they were seen. A long one is cut short. */
    public List<String> values() {
        return List.copyOf(values);
    }

    /** Whether it has had values that {@link #values} had no room for. */
    public boolean hasMoreValues() {
        return moreValues;
    }

    /** The start of its first value, or nothing if it was never filled. */
    public String example() {
        String first = values.isEmpty() ? "" : values.getFirst();
        return first.substring(0, Math.min(first.length(), LONGEST_EXAMPLE));
    }

    /** Of a document: whether it had too many fields, or too deep ones, for all to be kept. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** The same field in another tree. */
    public Optional<SampleField> in(SampleField otherDocument) {
        SampleField above = parent;
        return above == null
                ? Optional.of(otherDocument)
                : above.in(otherDocument).flatMap(other -> Optional.ofNullable(other.child(id)));
    }

    boolean is(SampleField owner, XmlName name, boolean attribute, @Nullable XmlAttribute key) {
        return parent == owner && id.attribute == attribute && id.name.equals(name) && Objects.equals(id.key, key);
    }

    @Nullable
    SampleField child(Id wanted) {
        return byId.get(wanted);
    }

    SampleField addChild(Id childId) {
        SampleField child = new SampleField(childId, this);
        byId.put(childId, child);
        children.add(child);
        return child;
    }

    /** Only one thread counts, so it needs no atomic increment. */
    void countOccurrence() {
        occurrences.lazySet(occurrences.getPlain() + 1);
    }

    /**
     * @param most how many values it may keep
     * @return whether the value is new, and has been kept
     */
    boolean addValue(String value, int most) {
        filled.lazySet(filled.getPlain() + 1);
        if (moreValues || known.contains(value)) {
            return false;
        }
        if (known.size() >= most) {
            moreValues = true;
            return false;
        }
        known.add(value);
        return values.add(value);
    }

    void markCutShort() {
        cutShort = true;
    }
}
