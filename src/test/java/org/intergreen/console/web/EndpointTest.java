package org.intergreen.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import org.intergreen.console.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No test here listens beyond loopback. */
class EndpointTest {
    @TempDir
    Path state;

    @Test
    void loopbackIsPlainAndAnswersOnlyToItsOwnNames() throws IOException {
        Endpoint endpoint = endpoint("127.0.0.1", null, null);
        assertThat(endpoint.page(80, "setup=a-b")).hasToString("http://127.0.0.1:80/#setup=a-b");
        assertThat(List.of("localhost", "127.0.0.1", "[::1]")).allMatch(endpoint::answersTo);
        assertThat(List.of("example.invalid", "127.0.0.1.example.invalid", "")).noneMatch(endpoint::answersTo);
        assertThat(endpoint("::1", null, null).page(80, null)).hasToString("http://[::1]:80/");
        assertThat(state).isEmptyDirectory();
    }

    @Test
    void anyOtherAddressIsTlsOnlyWithACertificateMadeOnce() throws Exception {
        assertThat(endpoint("192.0.2.7", null, null).settings())
                .containsEntry("quarkus.http.insecure-requests", "disabled");
        byte[] made = Files.readAllBytes(state.resolve("tls/certificate.pem"));
        X509Certificate certificate = (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(made));
        certificate.verify(certificate.getPublicKey());
        certificate.checkValidity();
        assertThat(certificate.getSubjectAlternativeNames().toString()).contains("192.0.2.7", "localhost");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(state.resolve("tls/key.pem"))))
                .isEqualTo("rw-------");
        assertThat(endpoint("0.0.0.0", null, null).secure()).isTrue();
        assertThat(state.resolve("tls/certificate.pem")).hasBinaryContent(made);
    }

    @Test
    void givenFilesAreReadAsWindowsSavesThemAndMistakesAreNamed() throws IOException {
        SelfSigned.keptIn(state.resolve("a"), "localhost", InetAddress.getLoopbackAddress());
        SelfSigned.keptIn(state.resolve("b"), "localhost", InetAddress.getLoopbackAddress());
        Path certificate = state.resolve("a/certificate.pem");
        Path key = state.resolve("a/key.pem");
        Files.writeString(key, Files.readString(key).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(endpoint("127.0.0.1", certificate, key).secure()).isTrue();
        assertThatThrownBy(() -> endpoint("127.0.0.1", certificate, null)).hasMessageContaining("needs both");
        assertThatThrownBy(() -> endpoint("127.0.0.1", key, certificate))
                .hasMessageContaining("key.pem holds no PEM certificate");
        assertThatThrownBy(() -> endpoint("127.0.0.1", certificate, state.resolve("b/key.pem")))
                .hasMessageContaining("is not the key of");
        assertThatThrownBy(() -> endpoint("127.0.0.1", certificate, state.resolve("none")))
                .hasMessageContaining("none does not exist");
    }

    @Test
    void aBusyPortAndAForeignAddressEachNameTheirOption() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> Console.requireFree("127.0.0.1", taken.getLocalPort()))
                    .hasMessageContaining("--port");
        }
        // Binding sends nothing, and a link-local address with no interface is never this computer's.
        assertThatThrownBy(() -> Console.requireFree("fe80::dead", 8080)).hasMessageContaining("--listen");
    }

    private Endpoint endpoint(String host, Path certificate, Path key) throws IOException {
        return new Endpoint(new Console.Options(state, host, 0, certificate, key, false));
    }
}
