package org.intergreen.console;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves a board on loopback. Quarkus can start only once in a process, so this can too. */
public final class Console {
    private static final String HOST = "127.0.0.1";

    private record Session(Board board, Consumer<URI> whileServing) {}

    /** Quarkus creates the application and the routes itself, and this is how they find their board. */
    private static volatile @Nullable Session session;

    private Console() {}

    /** Fails if the port is taken. Quarkus would find that out later, and say so with a stack trace. */
    public static void requireFree(int port) throws IOException {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
            // Binding was the test.
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + HOST + ":" + port + ": " + e.getMessage() + ". Choose another with --port",
                    e);
        }
    }

    /**
     * Serves for as long as {@code whileServing} runs, which is given the page's address.
     *
     * @param port 0 takes any that is free
     * @param folder where the web server may keep files meanwhile
     */
    public static void serve(Board board, int port, Path folder, Consumer<URI> whileServing) throws IOException {
        session = new Session(board, whileServing);
        // System properties outrank the environment, so a stray QUARKUS_HTTP_HOST cannot open the port to a network.
        System.setProperty("quarkus.http.host", HOST);
        System.setProperty("quarkus.http.port", Integer.toString(port));
        System.setProperty(
                "vertx.cacheDirBase",
                folder.resolve("web-cache").toAbsolutePath().toString());
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Quarkus.run(Application.class, (exitCode, cause) -> failure.set(cause));
        Throwable cause = failure.get();
        if (cause != null) {
            throw new IOException("cannot serve the console on " + HOST + ":" + port + ": " + cause, cause);
        }
    }

    static Board board() {
        return Objects.requireNonNull(session).board();
    }

    static final class Application implements QuarkusApplication {
        private final HttpServer server;

        @Inject
        Application(HttpServer server) {
            this.server = server;
        }

        @Override
        public int run(String... args) {
            URI page = URI.create("http://" + HOST + ":" + server.getPort() + "/");
            Objects.requireNonNull(session).whileServing().accept(page);
            return 0;
        }
    }
}
