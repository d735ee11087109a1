package dev.sluice.xslt.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.xslt.fault.FunctionCodes;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a {@code clientConfig} argument asks for, as far as Stroom heeds it.
 *
 * @param tls its {@code sslConfig}, if any
 */
public record ClientSettings(Duration connectTimeout, Optional<JsonObject> tls) {
    static final Duration LONG_TIMEOUT = Duration.ofMinutes(3);

    private static final Duration SHORT_TIMEOUT = Duration.ofMillis(500);
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,15})\\s*(ms|s|m|h|d|)");
    private static final List<String> IGNORED_DURATIONS = List.of("callTimeout", "readTimeout", "writeTimeout");
    private static final List<String> IGNORED_FLAGS =
            List.of("followRedirects", "followSslRedirects", "retryOnConnectionFailure");

    /** @throws IOException with a reason that quotes none of the text, since that may hold passwords */
    public static ClientSettings parse(String text, DiagnosticLog hints) throws IOException {
        if (text.isBlank()) {
            return new ClientSettings(LONG_TIMEOUT, Optional.empty());
        }
        JsonObject json;
        try {
            json = Json.parse(text.getBytes(UTF_8));
        } catch (JsonSyntaxException e) {
            throw new IOException("clientConfig is not a JSON object; its fault is at " + e.position());
        }
        for (String key : IGNORED_DURATIONS) {
            duration(json, key);
        }
        for (String key : IGNORED_FLAGS) {
            flag(json, key, true);
        }
        require(json, "httpProtocols", JsonValue.Array.class);
        require(json, "sslConfig", JsonObject.class);
        List<String> ignored = json.members().keySet().stream()
                .filter(key -> !key.equals("connectionTimeout") && !key.equals("sslConfig"))
                .toList();
        if (!ignored.isEmpty()) {
            hints.report(FunctionCodes.HTTP_CONFIG_IGNORED.hint(
                    "In clientConfig, Stroom does nothing with " + String.join(", ", ignored) + "."));
        } else if (json.get("connectionTimeout").isEmpty()) {
            hints.report(FunctionCodes.HTTP_CONFIG_IGNORED.hint(
                    "A clientConfig without connectionTimeout allows 500 ms to connect."));
        }
        return new ClientSettings(
                duration(json, "connectionTimeout"), json.get("sslConfig").map(JsonObject.class::cast));
    }

    static boolean flag(JsonObject json, String key, boolean absent) throws IOException {
        String value = spelling(json, key).orElse(String.valueOf(absent));
        if (!value.matches("(?i)true|false|\\d+")) {
            throw bad(key);
        }
        return !value.matches("(?i)false|0+");
    }

    private static Duration duration(JsonObject json, String key) throws IOException {
        String value = spelling(json, key).orElse(SHORT_TIMEOUT.toString());
        Matcher amount = AMOUNT.matcher(value);
        try {
            if (!amount.matches()) {
                return Duration.parse(value);
            }
            return Duration.of(
                    Long.parseLong(amount.group(1)),
                    switch (amount.group(2)) {
                        case "s" -> ChronoUnit.SECONDS;
                        case "m" -> ChronoUnit.MINUTES;
                        case "h" -> ChronoUnit.HOURS;
                        case "d" -> ChronoUnit.DAYS;
                        default -> ChronoUnit.MILLIS;
                    });
        } catch (DateTimeException | ArithmeticException e) {
            throw bad(key);
        }
    }

    private static Optional<String> spelling(JsonObject json, String key) {
        return json.string(key).or(() -> json.get(key).map(Json::compact));
    }

    private static void require(JsonObject json, String key, Class<? extends JsonValue> kind) throws IOException {
        if (json.get(key).filter(value -> !kind.isInstance(value)).isPresent()) {
            throw bad(key);
        }
    }

    private static IOException bad(String key) {
        return new IOException("clientConfig has a bad value for " + key);
    }
}
