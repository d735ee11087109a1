package dev.sluice.parsers.xml;

import dev.sluice.core.Range;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.parsers.ParseListener;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds an element's parts in the raw text, of which Xerces says only where each tag ends. */
record RawMarkup(ParseListener watch) {
    private static final Pattern NAME = Pattern.compile("<([^\\s/>]+)");
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=<]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");

    /** @param raw ends with the start tag */
    void started(Range raw) {
        int start = watch.text().lastIndexOf('<', raw.end() - 1);
        if (start < raw.start()) {
            return;
        }
        Matcher name = NAME.matcher(watch.text()).region(start, raw.end());
        if (name.lookingAt()) {
            watch.took(NodeAddress.TAG, List.of(new Range(name.start(1), name.end(1))));
        }
        ATTRIBUTE.matcher(watch.text()).region(start, raw.end()).results().forEach(attribute -> {
            int value = attribute.group(2) == null ? 3 : 2;
            watch.took("@" + attribute.group(1), List.of(new Range(attribute.start(value), attribute.end(value))));
        });
    }

    /** @param raw some of the open element's text, and then a tag */
    void passedText(Range raw) {
        int end = watch.text().lastIndexOf('<', raw.end() - 1);
        String text = end > raw.start() ? watch.text().substring(raw.start(), end) : "";
        boolean section = text.startsWith("<![CDATA[") && text.indexOf("]]>") == text.length() - "]]>".length();
        if (!text.isBlank()) {
            watch.took(
                    NodeAddress.TEXT,
                    List.of(
                            section
                                    ? new Range(raw.start() + "<![CDATA[".length(), end - "]]>".length())
                                    : new Range(raw.start(), end)));
        }
    }
}
