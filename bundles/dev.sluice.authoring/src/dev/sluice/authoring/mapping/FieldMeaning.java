package dev.sluice.authoring.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a field can stand for, with the names that logs give such a field, the most telling first. */
enum FieldMeaning {
    USER(
            "user username targetusername useridentityusername csusername suser acct userid userprincipalname accountname account login loginname "
                    + "remoteuser srcuser sourceuser actor actorname principal subjectusername duser usr auid uid who"),
    HOST(
            "node computer computername host hostname scomputername dvchost devname devicename device server servername machine workstation"),
    CLIENT(
            "clientip clientaddress cip sourceipaddress sourceip srcip src srcaddr sourceaddress remoteaddr remoteip remoteaddress "
                    + "ipaddress ip address addr ipaddr client rhost idorigh"),
    SERVER("sip serverip destinationip destinationaddress dstip dst dstaddr destip idresph"),
    ACTION("action eventname eventid eventtype event activity operation type act op signature"),
    METHOD("method csmethod httpmethod requestmethod verb"),
    URL("url uri csuristem csuri requesturi requesturl request path"),
    VERSION("version"),
    STATUS("status scstatus statuscode responsecode"),
    AGENT("agent useragent csuseragent httpuseragent"),
    REFERRER("referrer referer csreferer httpreferer"),
    SIZE("size scbytes bytes bodybytessent"),
    OUTCOME("outcome result res success status");

    private static final Pattern ADDRESS =
            Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,7}");
    private static final Pattern VERB = Pattern.compile("GET|POST|PUT|HEAD|DELETE|OPTIONS|PATCH|CONNECT|PROPFIND");

    private final List<String> names;

    FieldMeaning(String names) {
        this.names = List.of(names.split(" "));
    }

    /** The name of its variable. */
    String variable() {
        return name().toLowerCase(Locale.ROOT);
    }

    static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches()
                && !text.matches("\\d\\d?:\\d\\d:\\d\\d.*|(\\p{XDigit}{2}:){5}\\p{XDigit}{2}");
    }

    /**
     * Assigns meanings to fields, at most one to each. The meanings of a web request apply only if there is both a
     * method and a URL.
     */
    static Map<FieldMeaning, LogField> in(List<LogField> all) {
        List<LogField> free = new ArrayList<>(all);
        free.removeIf(field -> field.present().isEmpty());
        Map<FieldMeaning, LogField> meanings = new EnumMap<>(FieldMeaning.class);
        for (FieldMeaning meaning : values()) {
            boolean ofRequest = meaning.compareTo(URL) > 0 && meaning != OUTCOME;
            if (!(meaning == URL && !meanings.containsKey(METHOD)) && !(ofRequest && !meanings.containsKey(URL))) {
                meaning.among(free).ifPresent(field -> {
                    meanings.put(meaning, field);
                    free.remove(field);
                });
            }
        }
        if (!meanings.containsKey(URL)) {
            meanings.remove(METHOD);
        }
        if (!meanings.containsKey(CLIENT) && !meanings.containsKey(SERVER)) {
            free.stream()
                    .filter(field -> field.shareOf(FieldMeaning::isAddress) > 0.9)
                    .findFirst()
                    .ifPresent(field -> meanings.put(CLIENT, field));
        }
        return meanings;
    }

    private Optional<LogField> among(List<LogField> fields) {
        Comparator<LogField> surest = Comparator.comparing((LogField field) ->
                        this == ACTION && !LogonValues.in(field).isRecognised())
                .thenComparingInt(field -> field.rankIn(names).orElse(names.size()))
                .thenComparingInt(field -> field.names().size());
        return fields.stream()
                .filter(field -> field.rankIn(names).isPresent()
                        || this == ACTION
                                && field.names().getLast().startsWith("column")
                                && LogonValues.in(field).isRecognised())
                .filter(this::suits)
                .min(surest);
    }

    private boolean suits(LogField field) {
        return switch (this) {
            case CLIENT ->
                field.shareOf(FieldMeaning::isAddress) >= 0.5
                        || field.names().getLast().equals("client");
            case SERVER -> field.shareOf(FieldMeaning::isAddress) >= 0.5;
            case METHOD -> field.shareOf(VERB.asMatchPredicate()) >= 0.5;
            default -> true;
        };
    }
}
