package dev.sluice.xslt.http;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.jdt.annotation.Nullable;

/** Builds the TLS context that an {@code sslConfig} describes. Its stores are files like any other, and need the user's grant. */
final class TlsContexts {
    private TlsContexts() {}

    static SSLContext context(JsonObject settings, TrustGrants trust) throws IOException {
        try {
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store(settings, "keyStore", trust), password(settings, "keyStore"));
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(store(settings, "trustStore", trust));
            SSLContext context =
                    SSLContext.getInstance(settings.string("sslProtocol").orElse("TLSv1.2"));
            context.init(keys.getKeyManagers(), trusted.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | InvalidPathException e) {
            throw new IOException("sslConfig cannot be used: " + e.getMessage(), e);
        }
    }

    /** @return null for the runtime's default */
    private static @Nullable KeyStore store(JsonObject settings, String kind, TrustGrants trust)
            throws IOException, GeneralSecurityException {
        Path file = settings.string(kind + "Path").map(Path::of).orElse(null);
        if (file == null) {
            return null;
        }
        if (!trust.mayRead(file)) {
            throw new IOException("the " + kind + " " + file
                    + " is not in a folder granted by --allow-files or the Trust preferences");
        }
        KeyStore store = KeyStore.getInstance(settings.string(kind + "Type").orElse("JKS"));
        try (InputStream in = Files.newInputStream(file)) {
            store.load(in, password(settings, kind));
        } catch (IOException e) {
            throw new IOException(FileFaults.unreadable(file, e).message(), e);
        }
        return store;
    }

    private static char @Nullable [] password(JsonObject settings, String kind) {
        return settings.string(kind + "Password").map(String::toCharArray).orElse(null);
    }
}
