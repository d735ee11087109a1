package dev.sluice.xslt.state;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an HTTP request gets in answer.
 *
 * @param method {@code GET} or {@code POST}, or empty for either
 * @param headers in order, as spelled
 */
public record CannedResponse(
        String method,
        String url,
        int status,
        String reason,
        List<Map.Entry<String, String>> headers,
        @Nullable String body) {
    public boolean answers(String requestMethod, String requestUrl) {
        return url.equals(requestUrl) && (method.isEmpty() || method.equalsIgnoreCase(requestMethod));
    }
}
