package org.intergreen.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** One browser or program, talking to a console. */
public final class ApiClient {
    public record Reply(int status, String body, HttpResponse<String> response) {
        public JsonNode json() {
            return Json.read(body, JsonNode.class);
        }

        /** The body of a reply that must be a success. */
        public JsonNode ok() {
            assertThat(status).as(body).isBetween(200, 204);
            return body.isEmpty() ? null : json();
        }

        /** The message of a reply that must be this error, in the one shape. */
        public String error(int expected) {
            assertThat(status).as(response.request() + " " + body).isEqualTo(expected);
            assertThat(json().fieldNames()).toIterable().containsExactly("status", "error", "message");
            return json().get("message").asText();
        }
    }

    /** Sent with every request. */
    public final Map<String, String> headers = new HashMap<>();

    private final HttpClient http;
    private final URI page;

    public ApiClient(URI page) {
        this(page, HttpClient.newBuilder());
    }

    public ApiClient(URI page, HttpClient.Builder builder) {
        this.page = page;
        http = builder.version(HttpClient.Version.HTTP_1_1).build();
    }

    public static SSLContext trusting(Path certificate) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry(
                "console",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(certificate))));
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    /** Follows the printed address: logs in to a demo, or makes the first admin. */
    public ApiClient enter(String name, String password) throws IOException {
        String[] fragment = page.getFragment().split("=", 2);
        return session(fragment[0], Map.of("token", fragment[1], "name", name, "password", password));
    }

    public ApiClient logIn(String name, String password) throws IOException {
        return session("login", Map.of("name", name, "password", password));
    }

    private ApiClient session(String route, Map<String, String> body) throws IOException {
        Reply reply = send("POST", route, Json.write(body));
        headers.put("X-CSRF-Token", reply.ok().get("csrf").asText());
        headers.put(
                "Cookie",
                reply.response()
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow()
                        .split(";", 2)[0]);
        return this;
    }

    public Reply get(String route) throws IOException {
        return send("GET", route, null);
    }

    /** The route is under {@code /api/v1/} unless it starts with a slash. In the body, {@code '} stands for a quote. */
    public Reply send(String method, String route, String body) throws IOException {
        HttpResponse<String> response = exchange(method, route, body, HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body(), response);
    }

    /** Returns once the headers have come. */
    public HttpResponse<Stream<String>> lines(String route) throws IOException {
        return exchange("GET", route, null, HttpResponse.BodyHandlers.ofLines());
    }

    private <T> HttpResponse<T> exchange(String method, String route, String body, HttpResponse.BodyHandler<T> handler)
            throws IOException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(page.resolve("/api/v1/").resolve(route));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            request.method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                    .header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        try {
            return http.send(request.build(), handler);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
