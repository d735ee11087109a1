package dev.sluice.xslt.fault;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of {@code stroom:} functions. */
public final class FunctionCodes {
    public static final DiagnosticCode STYLESHEET_MESSAGE = new DiagnosticCode(
            "stylesheet-message",
            "The stylesheet's own text, from xsl:message or stroom:log. An ERROR or FATAL drops the record.",
            "See the stylesheet at the place given. An xsl:message is an ERROR unless its first child is <info>,"
                    + " <warn> or <fatal>.");
    public static final DiagnosticCode EMPTY_MESSAGE = new DiagnosticCode(
            "stylesheet-message-empty",
            "An xsl:message or stroom:log had no text. It still counts at its severity.",
            "Give it some text.");
    public static final DiagnosticCode BAD_ARGUMENT = new DiagnosticCode(
            "fn-bad-argument",
            "A function could not use one of its arguments. As a rule it then gives the empty sequence.",
            "Check the value that the message quotes, and test for such values before the call.");
    public static final DiagnosticCode NOT_RUNNABLE = new DiagnosticCode(
            "fn-not-runnable",
            "The server's version has a function that is later than the recorded one. A call compiles, but in Sluice it stops the part when it is reached.",
            "Try the call on the server. A sample whose records do not reach it runs as usual.");

    public static final DiagnosticCode VERSION_DEPENDENT = new DiagnosticCode(
            "version-dependent",
            "What a stylesheet gives depends on the version of Stroom, and none is named.",
            "Name the server's version with stroomVersion in sluice.json, or with --stroom-version. In the workbench, use File > Stroom Version.");

    public static final DiagnosticCode DATE_UNREADABLE = new DiagnosticCode(
            "date-unreadable",
            "A date does not fit its pattern, so the function gives the empty sequence.",
            "Compare the two from the point that the message gives. Patterns are those of"
                    + " java.time.format.DateTimeFormatter.");
    public static final DiagnosticCode DICTIONARY = new DiagnosticCode(
            "dictionary",
            "A dictionary was not found, or several have the name.",
            "Check the name, which must match exactly, and that the dictionary is in the content or a library.");
    public static final DiagnosticCode HTTP_FAILED = new DiagnosticCode(
            "http-failed",
            "http-call could not make its request, and gives an error element.",
            "Check the URL and settings. Sluice opens no connection unless it is given --allow-network; a sample can"
                    + " hold canned responses.");
    public static final DiagnosticCode NETWORK_REFUSED = new DiagnosticCode(
            "network-refused",
            "A stylesheet asked for a connection or a host's name, which fails unless the user allows it. A server"
                    + " would have tried.",
            "Pass --allow-network, or give the sample canned responses and a hosts table.");
    public static final DiagnosticCode ARGUMENT_ABSENT = new DiagnosticCode(
            "fn-argument-absent",
            "A required argument was given no item, or several, which stops the part.",
            "Wrap the argument in string(), or test it first.");
    public static final DiagnosticCode NULL_ARGUMENT = new DiagnosticCode(
            "fn-null-argument",
            "An optional argument that is () or null logs a warning on every call.",
            "Leave it out, or pass a real value such as 'UTC'.");
    public static final DiagnosticCode CALL_OPTIMISED = new DiagnosticCode(
            "fn-call-optimised",
            "Saxon takes stroom: functions to be pure. It drops a call in an unused variable, and makes one with"
                    + " constant arguments only once for a whole loop.",
            "Call it from xsl:value-of, in a template that is applied to each item.");
    public static final DiagnosticCode ARRAY_AS_SEQUENCE = new DiagnosticCode(
            "fn-array-as-sequence",
            "The function gives an array, which is one item however many members it has.",
            "Add ?* after the call.");
    public static final DiagnosticCode DATE_FIELD_UNNOTICED = new DiagnosticCode(
            "date-field-unnoticed",
            "Stroom overlooks some spellings of a date field, takes the field to be missing, and then steps a later"
                    + " date back or fails.",
            "Write yyyy, MM or MMM, and dd. They read any width.");
    public static final DiagnosticCode DATE_FROM_REFERENCE = new DiagnosticCode(
            "date-from-reference",
            "A date lacks a field, which is taken from the time when the stream was received. Data sent late gets the"
                    + " wrong date.",
            "Supply the field, for instance from a header.");
    public static final DiagnosticCode DATE_WEEK_YEAR = new DiagnosticCode(
            "date-week-year",
            "Y is the week-based year, which differs from the calendar year around New Year and makes Stroom read by"
                    + " weeks.",
            "Write yyyy.");
    public static final DiagnosticCode DATE_TIME_DROPPED = new DiagnosticCode(
            "date-time-dropped",
            "Time fields or an offset were read, but did not make a whole time and were ignored.",
            "Write HH, or add a to hh.");
    public static final DiagnosticCode DATE_DAY_CLAMPED = new DiagnosticCode(
            "date-day-clamped",
            "A day beyond the end of its month was silently pulled back to the last.",
            "Check the order of the fields.");
    public static final DiagnosticCode DATE_CENTURY = new DiagnosticCode(
            "date-century",
            "Two digits always mean 2000 to 2099 under yy, and the first century under yyyy.",
            "Add the century to the text.");
    public static final DiagnosticCode DATE_ZONE_UNKNOWN = new DiagnosticCode(
            "date-zone-unknown",
            "A zone argument is not known to Java, so UTC is used and the warning comes only once.",
            "Use a region such as Europe/London, an offset, or GMT/BST.");
    public static final DiagnosticCode DATE_ZONE_NAME = new DiagnosticCode(
            "date-zone-name",
            "A zone's name in the text, such as BST or PST, only picks a region, and the offset used was not the"
                    + " name's own.",
            "Strip the name, and pass a zone argument.");
    public static final DiagnosticCode DATE_MINUS_ONE = new DiagnosticCode(
            "date-minus-one",
            "format-date silently gives nothing for the millisecond before 1970.",
            "Use parse-dateTime.");
    public static final DiagnosticCode EMPTY_VALUE = new DiagnosticCode(
            "fn-empty-value", "An empty value was given where it makes the result empty.", "Test the value first.");
    public static final DiagnosticCode IP_NOT_LITERAL = new DiagnosticCode(
            "ip-not-literal",
            "Where an address is meant, a blank is 127.0.0.1, a short form is filled out, and a name goes to DNS.",
            "Check the value with matches() first.");
    public static final DiagnosticCode IP_V6 = new DiagnosticCode(
            "ip-v6",
            "The address functions truncate an IPv6 address, misjudge it or crash on it.",
            "Branch on contains($ip, ':').");
    public static final DiagnosticCode CIDR_PREFIX_WRAPS = new DiagnosticCode(
            "cidr-prefix-wraps",
            "A prefix is taken modulo 32, so /0 is one address and not all of them.",
            "Handle /0 apart.");
    public static final DiagnosticCode CIDR_STOPS_PART = new DiagnosticCode(
            "cidr-stops-part",
            "Bad input to ip-in-cidr stops the whole part.",
            "Check both arguments with matches() first.");
    public static final DiagnosticCode URI_HOST_LOST = new DiagnosticCode(
            "uri-host-lost",
            "parse-uri gives no host, port or user where the name is not a strict host name, as with an underscore.",
            "Read authority instead.");
    public static final DiagnosticCode JSON_TO_XML_FAILED = new DiagnosticCode(
            "json-to-xml-failed",
            "stroom:json-to-xml fails on bad JSON and on strings of 10,000 characters, and a server's log hides the"
                    + " cause.",
            "Mend the JSON, or use the standard json-to-xml(), which has no such limit.");
    public static final DiagnosticCode COSINE_NOT_NUMERIC = new DiagnosticCode(
            "cosine-not-numeric",
            "cosine-similarity crashes on nodes and strings, which stops the part.",
            "Apply number() to each value.");
    public static final DiagnosticCode META_KEY_NAMESPACE = new DiagnosticCode(
            "meta-key-namespace",
            "The key attribute of meta-stream and manifest is in a namespace, so @key never finds it.",
            "Write @*:key.");
    public static final DiagnosticCode META_KEY_HIDDEN = new DiagnosticCode(
            "meta-key-hidden",
            "meta always answers Feed, StreamType, CreatedTime, EffectiveTime and Pipeline from the stream, whatever"
                    + " add-meta has set.",
            "Use another key.");

    public static final DiagnosticCode POSITION_UNRELIABLE = new DiagnosticCode(
            "position-unreliable",
            "A record position function gave nothing, or the position of another record.",
            "Put a SplitFilter with a splitCount of 1 before the stylesheet.");
    public static final DiagnosticCode JSON_LOCATIONS_COARSE = new DiagnosticCode(
            "json-locations-coarse",
            "The lines and columns of JSON records only say how far the parser had read ahead.",
            "Use record-no().");
    public static final DiagnosticCode USER_ABSENT = new DiagnosticCode(
            "user-absent",
            "current-user works while stepping in Stroom, but is an error in ordinary processing.",
            "Remove the call.");
    public static final DiagnosticCode LOG_TEXT_LOST = new DiagnosticCode(
            "log-text-lost",
            "A message lost its text, through an unknown severity or content after the severity's element.",
            "Put one of info, warn, error or fatal round the whole text.");
    public static final DiagnosticCode HTTP_ALWAYS_POST = new DiagnosticCode(
            "http-always-post", "http-call sends a POST even when it has no data.", "Use fetch-json for a GET.");
    public static final DiagnosticCode HTTP_MEDIA_TYPE = new DiagnosticCode(
            "http-media-type",
            "http-call can send data only with a media type that is given and has no parameters.",
            "Pass a bare type such as application/json, and put any charset in the headers.");
    public static final DiagnosticCode HTTP_NOT_200 = new DiagnosticCode(
            "http-not-200",
            "http-call marks every status but 200 as unsuccessful, even 201 and 204.",
            "Test code, not successful.");
    public static final DiagnosticCode HTTP_CONFIG_IGNORED = new DiagnosticCode(
            "http-config-ignored",
            "A key of clientConfig has no effect, or the settings leave only 500 ms for connecting.",
            "Remove keys that have no effect, and set connectionTimeout.");
    public static final DiagnosticCode FETCH_JSON_SILENT = new DiagnosticCode(
            "fetch-json-silent",
            "fetch-json gives the empty sequence on any failure, and Stroom logs nothing.",
            "Test for an empty result.");

    private FunctionCodes() {}
}
