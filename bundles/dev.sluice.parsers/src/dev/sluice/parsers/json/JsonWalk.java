package dev.sluice.parsers.json;

import dev.sluice.content.json.Json;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.text.TextCursor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;

/** Turns the tokens of one part into events. */
final class JsonWalk {
    private static final XmlName MAP = name("map");
    private static final XmlName ARRAY = name("array");
    private static final XmlName STRING = name("string");
    private static final XmlName NUMBER = name("number");
    private static final XmlName BOOLEAN = name("boolean");
    private static final XmlName NULL = name("null");
    private static final XmlName KEY = XmlName.of("", "key");
    private static final int MOST_TAGS = 1000;

    /** Where an open element began: exactly, and as Stroom tells it. */
    private record Start(long offset, Position reported) {}

    private final JsonToXml settings;
    private final JsonParser tokens;
    private final TextCursor readSoFar;
    private final ParseContext reading;
    private final Deque<Start> open = new ArrayDeque<>();
    private List<XmlNamespace> undeclared = List.of(new XmlNamespace("", JsonToXml.NAMESPACE));
    /** Keys recur, and a tag that is used again is one less for the filters to make, read and collect. */
    private final Map<String, StartElement> recentTags = new HashMap<>();

    private @Nullable String key;
    private Position lastTag = Position.START;
    private final boolean watched;
    private long keyStart;

    JsonWalk(JsonToXml settings, JsonParser tokens, TextCursor readSoFar, ParseContext reading) {
        this.settings = settings;
        this.tokens = tokens;
        this.readSoFar = readSoFar;
        this.reading = reading;
        watched = !reading.watch().text().isEmpty();
    }

    private static XmlName name(String local) {
        return XmlName.of(JsonToXml.NAMESPACE, local);
    }

    /** After a fault Stroom closes only the root that it added, whatever else is open. */
    void run() {
        reading.send(new StartDocument());
        if (settings.addRoot()) {
            start(MAP);
        }
        try {
            for (JsonToken token = tokens.nextToken(); token != null; token = tokens.nextToken()) {
                accept(token);
            }
        } catch (JacksonIOException e) {
            throw e;
        } catch (JacksonException e) {
            SourceLocation place = reading.placeOf(
                    Json.positionOf(e.getLocation() == null ? tokens.currentLocation() : e.getLocation()));
            reading.report(ParserCodes.JSON_MALFORMED
                    .fatal("The JSON cannot be read: " + MessageText.sentence(Json.reasonOf(e)))
                    .at(place));
            reading.report(ParserCodes.JSON_REST_LOST
                    .hint("Nothing after the fault on line " + place.position().line() + " was read.")
                    .at(place));
        } catch (ParseCrash crash) {
            crash.reportTo(reading);
        }
        if (settings.addRoot()) {
            end(MAP);
        }
        reading.send(new EndDocument());
    }

    private void accept(JsonToken token) {
        switch (token) {
            case PROPERTY_NAME -> {
                key = tokens.currentName();
                keyStart = watched ? tokens.currentTokenLocation().getCharOffset() + 1 : 0;
            }
            case START_OBJECT -> start(MAP);
            case END_OBJECT -> end(MAP);
            case START_ARRAY -> start(ARRAY);
            case END_ARRAY -> end(ARRAY);
            case VALUE_STRING -> scalar(STRING, string());
            case VALUE_TRUE, VALUE_FALSE -> scalar(BOOLEAN, tokens.getString());
            case VALUE_NULL -> scalar(NULL, "");
            default -> scalar(NUMBER, tokens.getString());
        }
    }

    private String string() {
        int limit = settings.truncateLength();
        if (limit < 1) {
            throw new StreamReadException(tokens, "no string fits a stringTruncateLength of " + limit);
        }
        String value = tokens.getString();
        if (value.length() < limit) {
            return value;
        }
        SourceLocation place = reading.placeOf(Json.positionOf(tokens.currentLocation()));
        String cut = "A string of " + MessageText.count(value.length(), "character") + " was cut to "
                + MessageText.number(limit) + ".";
        reading.report(ParserCodes.JSON_STRING_CUT.warning(cut).at(place));
        if (value.length() > limit) {
            reading.report(ParserCodes.JSON_STRING_TRUNCATED.hint(cut).at(place));
        }
        return value.substring(0, limit);
    }

    private void scalar(XmlName name, String text) {
        start(name);
        if (!text.isEmpty()) {
            reading.send(new TextEvent(text));
        }
        if (watched) {
            long from = open.getFirst().offset();
            boolean quoted = name == STRING;
            long to = quoted
                    ? tokens.currentLocation().getCharOffset() - 1
                    : from + tokens.getString().length();
            show(NodeAddress.TEXT, quoted ? from + 1 : from, to);
            show(NodeAddress.TAG, quoted ? from + 1 : from, to);
        }
        end(name);
    }

    private void start(XmlName name) {
        TokenStreamLocation location = tokens.currentTokenLocation();
        Position position = Json.positionOf(location);
        if (open.isEmpty() && undeclared.isEmpty()) {
            reading.report(ParserCodes.JSON_MANY_ROOTS
                    .hint("The input has more than one top-level value.")
                    .at(reading.placeOf(position)));
        }
        open.push(new Start(Math.max(location.getCharOffset(), 0), lastTag));
        lastTag = readSoFar.position();
        StartElement element = tagOf(name);
        key = null;
        undeclared = List.of();
        reading.start(element, position);
        if (watched) {
            element.attribute("key").ifPresent(own -> show("@key", keyStart, keyStart + own.length()));
        }
    }

    private StartElement tagOf(XmlName name) {
        String own = key;
        if (own == null) {
            return new StartElement(name, List.of(), undeclared);
        }
        StartElement tag = recentTags.get(own);
        if (tag == null || tag.name() != name) {
            if (recentTags.size() > MOST_TAGS) {
                recentTags.clear();
            }
            tag = new StartElement(name, List.of(new XmlAttribute(KEY, own)), undeclared);
            recentTags.put(own, tag);
        }
        return tag;
    }

    private void show(String part, long from, long to) {
        reading.inSight(from, to).ifPresent(raw -> reading.watch().took(part, List.of(raw)));
    }

    private void end(XmlName name) {
        Start start = open.pop();
        lastTag = readSoFar.position();
        reading.end(
                new EndElement(name),
                () -> new RawSpan(start.offset(), tokens.currentLocation().getCharOffset(), start.reported(), lastTag));
    }
}
