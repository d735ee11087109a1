package dev.sluice.project;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A place where a document finds another by its name. */
public sealed interface NameUse {

    DocumentType type();

    SourceLocation place();

    boolean mayName(String name);

    /** The name, if it is known and a document of that name must exist. */
    default Optional<String> certain() {
        return Optional.empty();
    }

    /**
     * A name that is written out, and so can be replaced.
     *
     * @param range in the {@link Document#sourceText}
     * @param spelling gives the text that would name another document there
     * @param conditional whether the instruction has a {@code use-when}, and so may not count
     */
    record Literal(
            DocumentType type,
            SourceLocation place,
            String name,
            Range range,
            UnaryOperator<String> spelling,
            boolean conditional)
            implements NameUse {

        @Override
        public boolean mayName(String other) {
            return name.equals(other);
        }

        @Override
        public Optional<String> certain() {
            return Optional.of(name).filter(_ -> !conditional);
        }

        /** As in a run, a stylesheet is found by name and then by UUID, and a dictionary the other way round. */
        public List<Document> targetsIn(Snapshot documents) {
            return type.equals(DocumentType.XSLT)
                    ? XsltEngine.candidatesFor(name, documents)
                    : documents.find(type, name).map(List::of).orElseGet(() -> documents.named(type, name));
        }
    }

    /**
     * A name that is worked out as the code runs.
     *
     * @param names matches all that it could be
     * @param certain the name, if it is a variable's fixed text and is sure to be asked for
     */
    record Computed(DocumentType type, SourceLocation place, Pattern names, Optional<String> certain)
            implements NameUse {

        @Override
        public boolean mayName(String other) {
            return names.matcher(other).matches();
        }
    }

    /**
     * The pattern by which an element finds its stylesheet or converter.
     *
     * @param pipeline the name of the pipeline that is run
     */
    record OfElement(DocumentType type, SourceLocation place, String property, String pattern, String pipeline)
            implements NameUse {

        static final String FEED = "${feed}";
        public static final String PIPELINE = "${pipeline}";

        /** Any feed may be sent through a pipeline, so the name of one stands for all that a server allows. */
        @Override
        public boolean mayName(String other) {
            return other.matches(Stream.of(pattern.replace(PIPELINE, pipeline).split(Pattern.quote(FEED), -1))
                    .map(Pattern::quote)
                    .collect(joining("\\P{Ll}+")));
        }

        public boolean isExact() {
            return !pattern.contains(FEED);
        }

        public OfElement withFeed(String feed) {
            return new OfElement(type, place, property, pattern.replace(FEED, feed), pipeline);
        }

        public OfElement withPipeline(String name) {
            return new OfElement(type, place, property, pattern, name);
        }
    }
}
