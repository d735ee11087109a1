package dev.sluice.core.diagnostic;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One kind of diagnostic, declared once for the log, {@code sluice explain} and the manual.
 *
 * @param id the name in the log, which never changes once released
 * @param meaning what has happened, in general terms
 * @param advice what to do about it
 */
public record DiagnosticCode(String id, String meaning, String advice) {
    private static final Pattern PASSWORD =
            Pattern.compile("(?i)(?<=://[^/\\s\":@]{0,100}:)[^/\\s\"]*(?=@)|(?<=password=)[^&\\s\"]+");

    /** The codes that a class declares as public constants, in their order. */
    public static List<DiagnosticCode> declaredIn(Class<?> holder) {
        List<DiagnosticCode> codes = new ArrayList<>();
        for (Field field : holder.getFields()) {
            try {
                codes.add((DiagnosticCode) field.get(null));
            } catch (IllegalAccessException e) {
                throw new IllegalArgumentException(holder + " hides its codes", e);
            }
        }
        return List.copyOf(codes);
    }

    /** A hint that gives this particular cause, then the general cure. */
    public Diagnostic hint(String cause) {
        return at(Severity.HINT, cause + " " + advice);
    }

    public Diagnostic info(String message) {
        return at(Severity.INFO, message);
    }

    public Diagnostic warning(String message) {
        return at(Severity.WARN, message);
    }

    public Diagnostic error(String message) {
        return at(Severity.ERROR, message);
    }

    public Diagnostic fatal(String message) {
        return at(Severity.FATAL, message);
    }

    public Diagnostic at(Severity severity, String message) {
        // A library's message, or a quoted value, may hold a URL.
        String safe = message.contains("://") ? PASSWORD.matcher(message).replaceAll("…") : message;
        return new Diagnostic(severity, this, safe, null, Diagnostic.NO_PART, null, null, null, 1);
    }
}
