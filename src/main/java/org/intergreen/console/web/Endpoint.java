package org.intergreen.console.web;

import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.intergreen.console.Console;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/** Where the console listens: in plain HTTP only on loopback, and anywhere else only on TLS. */
public final class Endpoint {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

    private final String host;
    private final InetAddress address;
    private final int port;
    private final @Nullable PemKeyCertOptions tls;

    /** Reads the certificate, or makes one if that is needed and there is none yet. */
    public Endpoint(Console.Options options) throws IOException {
        host = options.host();
        address = resolve(host);
        port = options.port();
        Path certificate = options.certificate();
        Path key = options.key();
        if (certificate != null && key != null) {
            tls = PemFiles.read(certificate, key);
        } else if (certificate != null || key != null) {
            throw new BadInputException("TLS needs both a certificate and its key, and only one was given");
        } else {
            tls = address.isLoopbackAddress()
                    ? null
                    : SelfSigned.keptIn(options.state().resolve("tls"), host, address);
        }
    }

    public static InetAddress resolve(String host) {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new BadInputException(
                    "cannot listen on '" + host + "': it is no address, and no name that is known", e);
        }
    }

    /** Quarkus's settings for this endpoint. */
    public Map<String, String> settings() {
        return Map.of(
                "quarkus.http.host", address.getHostAddress(),
                "quarkus.http.port", Integer.toString(port),
                "quarkus.http.ssl-port", Integer.toString(port),
                "quarkus.http.insecure-requests", secure() ? "disabled" : "enabled");
    }

    public boolean secure() {
        return tls != null;
    }

    public void addCertificateTo(HttpServerOptions options) {
        if (tls != null) {
            options.setKeyCertOptions(tls);
        }
    }

    public URI page(int boundPort, @Nullable String fragment) {
        String name = address.isAnyLocalAddress() || host.isEmpty() ? "127.0.0.1" : host;
        try {
            return new URI(secure() ? "https" : "http", null, name, boundPort, "/", null, fragment);
        } catch (URISyntaxException e) {
            throw new BadInputException("'" + host + "' cannot be part of a web address", e);
        }
    }

    /** A web site can point its own name at 127.0.0.1. It cannot do that to TLS, where the certificate gives it away. */
    boolean answersTo(String name) {
        return secure()
                || name.equalsIgnoreCase(host)
                || LOOPBACK.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }
}
