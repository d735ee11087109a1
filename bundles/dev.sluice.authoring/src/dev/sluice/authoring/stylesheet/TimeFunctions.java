package dev.sluice.authoring.stylesheet;

import static dev.sluice.authoring.code.XmlBuilder.LINE_BREAK;
import static dev.sluice.authoring.stylesheet.Xsl.param;
import static dev.sluice.authoring.stylesheet.Xsl.sequence;
import static dev.sluice.authoring.stylesheet.Xsl.variable;
import static dev.sluice.authoring.stylesheet.Xsl.when;
import static dev.sluice.core.xml.XPathText.literal;
import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.field.RoleMapping;
import dev.sluice.authoring.time.LocalTimeForm;
import dev.sluice.authoring.time.TimeMapping;
import dev.sluice.authoring.time.TimeRewrite;
import dev.sluice.authoring.time.ZoneTable;
import dev.sluice.authoring.timestamp.TimestampForm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.Stream;

/** Writes {@code local:time}, which reads a record's time, and the functions that it needs. */
record TimeFunctions(TimeMapping time, RoleMapping roles) {
    /** When the server received the stream. */
    static final String RECEIVED = "stroom:meta('CreatedTime')";

    private static final int ZONES_ON_A_LINE = 6;

    /** Stroom's own filling in of a year goes back a whole one if a clock is a second fast, or its zone is ahead. */
    private static final String WITHOUT_YEAR = """
            <!-- Gives a date the latest year that does not put it more than a day after its stream was received. -->
            <xsl:function name="local:without-year" as="xs:string?">
              <xsl:param name="local"/>
              <xsl:param name="pattern"/>
              <xsl:param name="zone"/>
              <xsl:variable name="limit" select="xs:dateTime(stroom:meta('CreatedTime')) + xs:dayTimeDuration('P1D')"/>
              <xsl:variable name="year" select="year-from-dateTime($limit)"/>
              <xsl:variable name="time" select="stroom:format-date($year || ' ' || $local, 'yyyy ' || $pattern, $zone)"/>
              <xsl:sequence select="if (xs:dateTime($time) > $limit)
                  then stroom:format-date(($year - 1) || ' ' || $local, 'yyyy ' || $pattern, $zone) else $time"/>
            </xsl:function>""";

    private static final String WITHOUT_DAY = """
            <!-- Gives a time of day the latest date that does not put it after its stream was received. -->
            <xsl:function name="local:without-day" as="xs:string?">
              <xsl:param name="local"/>
              <xsl:param name="pattern"/>
              <xsl:param name="zone"/>
              <xsl:variable name="limit" select="xs:dateTime(stroom:meta('CreatedTime'))"/>
              <xsl:variable name="days" select="(1, 0, -1, -2) ! substring(string($limit + . * xs:dayTimeDuration('P1D')), 1, 11)"/>
              <xsl:sequence select="($days ! stroom:format-date(. || $local, &quot;yyyy-MM-dd'T'&quot; || $pattern, $zone))
                  [xs:dateTime(.) &lt;= $limit][1]"/>
            </xsl:function>""";

    /** The names of the variables that the time needs besides its own and the date's, which are also its parameters. */
    List<String> extras() {
        return time.chosenPattern().isPresent()
                ? List.of()
                : Stream.of(
                                Stream.of("zone").filter(_ -> roles.has(FieldRole.ZONE)),
                                Stream.of("pattern")
                                        .filter(_ -> time.patternField().isPresent()))
                        .flatMap(names -> names)
                        .toList();
    }

    private String extraArguments() {
        return extras().stream().map(name -> ", $" + name).collect(joining());
    }

    /** An XPath for a record's time in the schema's form. */
    String call() {
        String clock = roles.has(FieldRole.AMPM) ? "concat($time, ' ', $ampm)" : "$time";
        String plain = "local:time(" + (roles.has(FieldRole.DATE) ? "concat($date, ' ', " + clock + ")" : clock)
                + extraArguments() + ")";
        return datesHaveClocks()
                ? LINE_BREAK + "if (contains($date, ':')) then local:time-since($date, " + clock + extraArguments()
                        + ") else " + plain + LINE_BREAK
                : plain;
    }

    private boolean datesHaveClocks() {
        return roles.of(FieldRole.DATE).size() > 1
                || roles.of(FieldRole.DATE).stream()
                        .flatMap(field -> field.present().stream())
                        .anyMatch(date -> date.contains(":"));
    }

    List<XmlBuilder> functions() {
        List<XmlBuilder> functions = new ArrayList<>();
        if (datesHaveClocks()) {
            functions.add(timeSince());
        }
        XmlBuilder reading = Xsl.function("local:time", "xs:string?")
                .add(param("written"))
                .add(extras().stream().map(Xsl::param).toList())
                .explained(
                        "Reads a time. One that cannot be read gives a warning, and the schema then refuses its event.");
        functions.add(reading);
        if (time.chosenPattern().isPresent()) {
            reading.add(sequence("stroom:format-date(normalize-space($written), "
                    + literal(time.chosenPattern().get()) + ", " + literal(time.defaultZone()) + ")"));
            return functions;
        }
        reading.add(variable("text", "normalize-space($written)"))
                .add(time.rewrites().stream().map(TimeFunctions::rewriting).toList());
        if (!time.forms().isEmpty() || time.patternField().isPresent()) {
            reading.add(
                    variable("local", "replace($text, " + literal(LocalTimeForm.UP_TO_ZONE) + ", '$1')"),
                    variable(
                            "id",
                            "local:zone("
                                    + (extras().contains("zone")
                                            ? "(substring-after($text, $local)[.], $zone)[1]"
                                            : "substring-after($text, $local)")
                                    + ")"));
            functions.add(zone());
        }
        reading.add(choice());
        if (time.forms().stream().anyMatch(form -> form.hasDay() && !form.hasYear())) {
            functions.add(XmlBuilder.verbatim(WITHOUT_YEAR));
        }
        if (time.forms().stream().anyMatch(form -> !form.hasDay())) {
            functions.add(XmlBuilder.verbatim(WITHOUT_DAY));
        }
        return functions;
    }

    private static XmlBuilder rewriting(TimeRewrite rewrite) {
        return variable(
                        "text",
                        "replace($text, " + literal(rewrite.regex()) + ", " + literal(rewrite.replacement())
                                + (rewrite.flags().isEmpty() ? "" : ", " + literal(rewrite.flags())) + ")")
                .explained(rewrite.why());
    }

    private XmlBuilder choice() {
        List<XmlBuilder> branches = new ArrayList<>();
        if (time.hasCounts()) {
            branches.add(when(
                            "matches($text, "
                                    + literal("^"
                                            + TimestampForm.EPOCH.plainRegex().replace("(?:", "(") + "$") + ")",
                            variable("digits", "if (starts-with($text, '9')) then 12 else 13"),
                            sequence("stroom:format-date(substring(translate($text, '.', '') || '000', 1, $digits))"))
                    .explained("A count from 1970. Whatever its unit, its first digits are the milliseconds."));
        }
        time.forms().stream()
                .filter(form -> form.orders().size() == 1)
                .map(TimeFunctions::branch)
                .forEach(branches::add);
        if (time.patternField().isPresent()) {
            branches.add(when(
                            "$id and $pattern",
                            sequence("stroom:format-date($local, replace($pattern, \" ?('Z'|[zZX]+)$\", ''), $id)"))
                    .explained("The record gives its own pattern, of which the zone has been read already."));
        }
        time.forms().stream()
                .filter(form -> form.orders().size() > 1)
                .map(TimeFunctions::branch)
                .forEach(branches::add);
        XmlBuilder unreadable = Xsl.warning("This time has an unknown form or zone:", "$written");
        return branches.isEmpty()
                ? unreadable
                : new XmlBuilder("xsl:choose").add(branches).add(new XmlBuilder("xsl:otherwise").add(unreadable));
    }

    private static XmlBuilder branch(LocalTimeForm form) {
        String function =
                form.hasYear() ? "stroom:format-date" : form.hasDay() ? "local:without-year" : "local:without-day";
        String pattern = form.pattern().matches("[^\"]*'[^\"]*") ? '"' + form.pattern() + '"' : literal(form.pattern());
        return when(
                "$id and matches($local, " + literal(form.test()) + ")",
                sequence(function + "($local, " + pattern + ", $id)"));
    }

    private XmlBuilder zone() {
        String names = time.zones().ids().entrySet().stream()
                .map(zone -> literal(zone.getKey()) + ": " + literal(zone.getValue()))
                .gather(Gatherers.windowFixed(ZONES_ON_A_LINE))
                .map(line -> String.join(", ", line))
                .collect(joining("," + LINE_BREAK));
        return Xsl.function("local:zone", "xs:string?")
                .add(param("written"), variable("name", "normalize-space($written)"))
                .add(variable("offsets", "map {" + (names.contains(LINE_BREAK) ? LINE_BREAK : " ") + names + " }"))
                .add(sequence("if ($name = '') then " + literal(time.defaultZone()) + LINE_BREAK
                        + "else ($offsets($name), $name[matches(., " + literal(ZoneTable.READABLE) + ")])[1]"))
                .explained(
                        "The zone that a time names, or the log's own if it names none. An unknown name gives nothing.");
    }

    private XmlBuilder timeSince() {
        String day = "replace($date, " + literal(TimeMapping.CLOCK_OF_DATE) + ", '')";
        return Xsl.function("local:time-since", "xs:string?")
                .add(param("date"), param("clock"))
                .add(extras().stream().map(Xsl::param).toList())
                .add(variable("time", "xs:dateTime(local:time(" + day + " || ' ' || $clock" + extraArguments() + "))"))
                .add(variable("start", "xs:dateTime(local:time($date" + extraArguments() + "))"))
                .add(variable("days", "if ($time < $start - xs:dayTimeDuration('PT1H')) then 1 else 0"))
                .add(
                        sequence(
                                "($time + $days * xs:dayTimeDuration('P1D')) ! format-dateTime(., '[Y0001]-[M01]-[D01]T[H01]:[m01]:[s01].[f001]Z')"))
                .explained(
                        "Puts a time of day on a date that has a clock of its own. An earlier time than that is after midnight.");
    }
}
