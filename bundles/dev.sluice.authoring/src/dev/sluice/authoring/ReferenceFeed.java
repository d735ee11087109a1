package dev.sluice.authoring;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.authoring.field.LogField;
import dev.sluice.authoring.field.RecordReader;
import dev.sluice.authoring.field.RepeatedValues;
import dev.sluice.authoring.stylesheet.ReferenceStylesheet;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XPathText;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A reference feed made of a table, which is yet to be written anywhere. */
public final class ReferenceFeed {
    /** Each costs eight bytes a row while the table is read. */
    private static final int MOST_KEYS_TRIED = 6;

    /**
     * What the user says of it. Whatever is empty is suggested.
     *
     * @param key the name of a field
     * @param value the names of one field, or of none for all the other fields
     */
    public record Choices(Optional<String> map, Optional<String> key, Optional<List<String>> value) {
        public static final Choices NONE = new Choices(Optional.empty(), Optional.empty(), Optional.empty());
    }

    private final RecognisedLog recognised;
    private final String map;
    private final LogField key;
    private final long repeats;
    private final Optional<LogField> value;
    private final List<Document> documents;

    /** Reads the whole table, to see whether its key repeats. */
    public ReferenceFeed(
            RecognisedLog recognised, Choices choices, Project project, Engine engine, Cancellation cancellation)
            throws Refusal {
        this.recognised = recognised;
        ParsableLog log = recognised.log();
        if (log.files().download().isEmpty() && log.files().files().size() > 1) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    log.files().path().getFileName() + " holds several files. Give one table."));
        }
        map = choices.map.orElse(suggestedMap(recognised));
        String feed = freeFeed(map, project);
        Map.Entry<LogField, Long> chosen = keyAmong(
                choices.key.isPresent() ? List.of(recognised.fieldNamed(choices.key.get())) : likelyKeys(recognised),
                log,
                engine,
                cancellation);
        key = chosen.getKey();
        repeats = chosen.getValue();
        List<LogField> others = recognised.fields().stream()
                .filter(field -> field != chosen.getKey())
                .toList();
        if (choices.value.isEmpty()) {
            value = others.stream().findFirst().filter(_ -> others.size() == 1);
        } else {
            List<String> names = choices.value.get();
            value = names.isEmpty() ? Optional.empty() : Optional.of(recognised.fieldNamed(names.getFirst()));
        }
        documents = new DraftDocuments(
                        new DocumentStore(project).folders(List.of("Reference")),
                        log.text(),
                        log.syntax(),
                        project.snapshot())
                .forReference(map, feed, ReferenceStylesheet.write(recognised.access(), map, key, value));
    }

    private static String suggestedMap(RecognisedLog recognised) {
        return Normalizer.normalize(recognised.suggestedName(), Normalizer.Form.NFD)
                .replaceAll("(?<=\\p{IsLatin})\\p{M}+", "")
                .transform(plain -> Normalizer.normalize(plain, Normalizer.Form.NFC))
                .toUpperCase(Locale.ROOT)
                .replace(' ', '_');
    }

    private static String freeFeed(String map, Project project) throws Refusal {
        NewDocuments.checkName(map);
        String feed = DraftDocuments.feedNameOf(map, "REFERENCE");
        if (map.contains("/")
                || !project.snapshot().named(DocumentType.FEED, feed).isEmpty()) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal(
                    map.contains("/")
                            ? "A map's name cannot hold a /."
                            : "There is already a feed named " + feed + ". Give the map another name."));
        }
        return feed;
    }

    /** The first fields that every record fills, with a different value in each example; and last, for want of a better, the first of all. */
    private static List<LogField> likelyKeys(RecognisedLog recognised) {
        List<LogField> keys = new ArrayList<>(recognised.fields().stream()
                .filter(field -> field.isAlwaysFilled()
                        && Set.copyOf(field.present()).size()
                                == field.examples().size())
                .limit(MOST_KEYS_TRIED)
                .toList());
        if (!keys.contains(recognised.fields().getFirst())) {
            keys.add(recognised.fields().getFirst());
        }
        return keys;
    }

    /** The first of some fields that has the fewest repeats, and their number. */
    private static Map.Entry<LogField, Long> keyAmong(
            List<LogField> fields, ParsableLog log, Engine engine, Cancellation cancellation) throws Refusal {
        RepeatedValues repeated = new RepeatedValues(fields);
        try {
            log.parse(
                    new RecordReader(log.syntax(), repeated),
                    new LineCoverage(log.syntax()),
                    engine,
                    DiagnosticLog.DISCARD,
                    cancellation);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(log.files().path(), e));
        }
        return fields.stream()
                .map(field -> Map.entry(field, repeated.countIn(field)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow();
    }

    public RecognisedLog recognised() {
        return recognised;
    }

    public String map() {
        return map;
    }

    /** The name of its key's field. */
    public String key() {
        return key.label();
    }

    /** The name of its value's field, unless the value is all the other fields. */
    public Optional<String> value() {
        return value.map(LogField::label);
    }

    /** The feed first, and the pipeline last. */
    public List<Document> documents() {
        return documents;
    }

    /** What would keep a lookup from finding some rows. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        if (repeats > 0) {
            warnings.add(AuthoringCodes.KEY_REPEATS.warning("The key " + MessageText.quote(key()) + " repeats in "
                    + MessageText.count(repeats, "row") + ", and a lookup finds only the last row of each key."));
        }
        long unfit = recognised.lines().countOf(LineAccount.Use.UNFIT);
        if (unfit > 0) {
            warnings.add(AuthoringCodes.INCOMPLETE.warning(recognised.lines().words()));
        }
        return warnings;
    }

    /** The first entries of the map, each on one line. */
    public List<String> firstEntries(int most) {
        List<LogField> shown = value.map(List::of)
                .orElse(recognised.fields().stream()
                        .filter(field -> field != key)
                        .toList());
        return key.examples().entrySet().stream()
                .limit(most)
                .map(entry -> recognised.withoutQuotes(entry.getValue()) + " → "
                        + shown.stream()
                                .map(field -> field.examples().getOrDefault(entry.getKey(), ""))
                                .map(recognised::withoutQuotes)
                                .collect(joining(", ")))
                .map(MessageText::visible)
                .toList();
    }

    /** An instruction that uses the map. */
    public String usage() {
        return "<xsl:" + (value.isPresent() ? "value-of" : "copy-of") + " select=\""
                + XmlEscaper.codeAttribute(
                        "stroom:lookup(" + XPathText.literal(map) + ", "
                                + XPathText.literal(key.present().stream()
                                        .findFirst()
                                        .map(recognised::withoutQuotes)
                                        .orElse(""))
                                + ")",
                        '"')
                + "\"/>";
    }
}
