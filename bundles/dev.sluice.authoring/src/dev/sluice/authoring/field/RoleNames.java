package dev.sluice.authoring.field;

import static java.util.Map.entry;

import dev.sluice.authoring.choice.FieldRole;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Guesses a field's role from its name, where its values and its neighbours leave no doubt. A field in doubt stays as Data. */
final class RoleNames {
    /** The names that logs give a field of each role, the most telling first. */
    private static final Map<FieldRole, String> NAMES = Map.ofEntries(
            entry(
                    FieldRole.USER,
                    "subjectusername actor actorname actorusername actoremail actoralternateid actorid performedby initiatedby "
                            + "initiator modifiedby changedby adminuser adminname admin operator caller suser srcuser sourceuser sourceusername "
                            + "user username csusername usrname userprincipalname useremail userid remoteuser authuser loginname login "
                            + "accountname account principal usr who"),
            entry(FieldRole.ACCOUNT, "targetusername targetuser duser dstuser destinationuser affecteduser acct"),
            entry(
                    FieldRole.HOST,
                    "computer computername scomputername dvchost devname hostname host machinename machine node devicename device"),
            entry(
                    FieldRole.CLIENT,
                    "clientip clientipaddress clientaddress clientaddr cip sourceipaddress sourceip srcip src srcaddr "
                            + "sourceaddress sourcenetworkaddress calleripaddress remoteaddr remoteip remoteaddress idorigh ipaddress ip address addr ipaddr "
                            + "client rhost remotehost clienthost clienthostname xforwardedfor httpxforwardedfor forwardedfor"),
            entry(
                    FieldRole.SERVER,
                    "sip serverip serveraddr destinationip destinationaddress dstip dst dstaddr destip idresph server servername"),
            entry(
                    FieldRole.ACTION,
                    "action eventname eventid eventtype event activity operation type act op name signature"),
            entry(
                    FieldRole.RESULT,
                    "outcome result resultstatus res success successful succeeded resulttype resultcode status statuscode"),
            entry(
                    FieldRole.ERROR,
                    "error errorcode errormessage logonerror failurereason failure failed loginfailed isfailure iserror exception"),
            entry(FieldRole.METHOD, "method csmethod httpmethod requestmethod verb"),
            entry(FieldRole.URL, "url uri csuristem csuri requesturi requesturl urloriginal urlpath request path"),
            entry(FieldRole.VERSION, "httpversion csversion"),
            entry(
                    FieldRole.STATUS,
                    "status scstatus statuscode responsecode httpstatus responsestatus httpcode httpstatuscode response code result resultcode"),
            entry(FieldRole.AGENT, "useragent csuseragent httpuseragent useragentoriginal agent"),
            entry(FieldRole.REFERRER, "referrer referer csreferer httpreferer"),
            entry(FieldRole.SIZE, "scbytes bodybytessent bytessent responsebodylen"));

    /** What lies under these is that which was acted on, or else a part of the request or of the answer. */
    static final Pattern OTHER_PARTY = Pattern.compile(
            "target.*|dest.*|dst|object|resources?|requestparameters|responseelements|members?|new.*|old.*|affected.*|recipients?|owner|file|group|changes?|modified.*|effective|res(?:p|ponse)?(?:headers?)?");

    private static final Set<FieldRole> OF_THE_ANSWER =
            Set.of(FieldRole.STATUS, FieldRole.SIZE, FieldRole.RESULT, FieldRole.ERROR);
    private static final Pattern OTHER_MACHINE =
            Pattern.compile("server|host|device|observer|local|agent|proxy|upstream|.*nat");
    private static final Pattern OWN_MACHINE = Pattern.compile("system|host|agent|beat|observer|winlog");

    /** Beside these, a host is the site that was asked for, or the name that a client gave. */
    private static final Pattern REQUEST_OR_LEASE = Pattern.compile(
            ".*(?:url|uri|uristem|method|query|qname|qtype|referr?er|useragent|sni|mac|macaddress|macaddr|hwaddr|lease.*)|request|path|terminal|addr|server|servername");

    private static final Pattern ADDRESS = Pattern.compile(
            "/?(?:\\d{1,3}(?:\\.\\d{1,3}){3}|\\[?[\\p{XDigit}]*(?::[\\p{XDigit}.]*){2,7}(?:%[\\w.-]+)?]?)(?:[:#]\\d+)?(?:,.*)?");
    private static final Pattern VERB =
            Pattern.compile("(?:GET|POST|PUT|HEAD|DELETE|OPTIONS|PATCH|CONNECT|PROPFIND)(?: \\S.*)?");

    private final List<LogField> all;

    /** @param all the fields of the log */
    RoleNames(List<LogField> all) {
        this.all = all;
    }

    static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches()
                && !text.matches("\\d\\d?:\\d\\d:\\d\\d.*|(\\p{XDigit}{2}:){5}\\p{XDigit}{2}");
    }

    /** Whether a text is a method of HTTP, or a request line that starts with one. */
    static boolean isRequest(String text) {
        return VERB.matcher(text).matches();
    }

    /** Those of some fields that could have a role, the surest first. */
    List<LogField> candidates(FieldRole role, List<LogField> free) {
        List<String> names = List.of(NAMES.getOrDefault(role, "").split(" "));
        return free.stream()
                .filter(field ->
                        !field.present().isEmpty() && field.rankIn(names).isPresent())
                .filter(field -> isSure(role, field, names.contains(field.joinedName())))
                .sorted(Comparator.comparingInt(
                                (LogField field) -> field.rankIn(names).orElseThrow())
                        .thenComparingInt(field -> field.parents().size()))
                .toList();
    }

    /** @param wholeName whether its name is a known one together with its parent's, or has no parent */
    private boolean isSure(FieldRole role, LogField field, boolean wholeName) {
        boolean others = !OF_THE_ANSWER.contains(role)
                && field.parents().stream()
                        .limit(Math.max(field.parents().size() - (wholeName ? 1 : 0), 0))
                        .anyMatch(OTHER_PARTY.asMatchPredicate());
        Optional<String> parent =
                field.parents().reversed().stream().findFirst().filter(_ -> !wholeName);
        return !others
                && switch (role) {
                    case USER ->
                        field.shareOf(value -> value.matches("(?i)true|false|yes|no|[01]")) < 0.5
                                && !isObjectOfProse(field);
                    case HOST ->
                        parent.filter(OWN_MACHINE.asMatchPredicate().negate()).isEmpty() && isOwnMachine(field);
                    case CLIENT ->
                        parent.filter(OTHER_MACHINE.asMatchPredicate()).isEmpty()
                                && (field.shareOf(RoleNames::isAddress) >= 0.5
                                        || field.joinedName()
                                                .matches(".*(?:rhost|remotehost|clienthost.*|sourceipaddress)"));
                    case SERVER ->
                        field.shareOf(RoleNames::isAddress) >= 0.5
                                || field.name().startsWith("server");
                    case ACTION ->
                        !field.name().equals("name")
                                || !LogonValues.in(field).all().isEmpty();
                    case METHOD -> field.shareOf(value -> isRequest(value) && !value.contains(" ")) >= 0.5;
                    case STATUS -> field.shareOf(value -> value.matches("[1-5]\\d\\d(?: \\D.*)?")) >= 0.5;
                    default -> true;
                };
    }

    /** Whether it is a pair in a message such as "Password reset for user=ada", which need not name the one who acted. */
    private boolean isObjectOfProse(LogField field) {
        Pattern object = Pattern.compile(
                "(?i)\\b(?:of|to|set|where|and|(?:reset|changed?|created?|deleted?|removed?|added|disabled)(?: for)?) "
                        + Pattern.quote(field.key()) + "=");
        return field.parents().equals(List.of("message"))
                && all.stream()
                        .filter(message -> message.label().equals("message"))
                        .anyMatch(message -> message.present().stream().anyMatch(object.asPredicate()));
    }

    private boolean isOwnMachine(LogField field) {
        return switch (field.name()) {
            // It is as often a disk, a network interface or a telephone.
            case "device", "devicename" -> field.shareOf(value -> value.matches("[\\w-]+(?:\\.[\\w-]+){2,}")) >= 0.9;
            case "host", "hostname" ->
                !field.parents().isEmpty()
                        || field.name().equals("hostname") && hasField("pid") && hasField("level")
                        || all.stream()
                                .noneMatch(other ->
                                        REQUEST_OR_LEASE.matcher(other.name()).matches());
            default -> true;
        };
    }

    private boolean hasField(String name) {
        return all.stream().anyMatch(field -> field.name().equals(name));
    }
}
