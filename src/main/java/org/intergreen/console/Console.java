package org.intergreen.console;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.intergreen.console.history.HistoryServices;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.runtime.Decision;
import org.intergreen.runtime.Junction;
import org.intergreen.runtime.Reading;
import org.jspecify.annotations.Nullable;

/** The console of one junction. Quarkus can start only once in a process, so only one can serve. */
public final class Console implements AutoCloseable {
    /**
     * Where it keeps its files and listens.
     *
     * @param port 0 takes any that is free
     * @param certificate with {@code key}, PEM files for TLS
     * @param demo whether the address given to {@link #serve} logs in
     */
    public record Options(
            Path state,
            String host,
            int port,
            @Nullable Path certificate,
            @Nullable Path key,
            boolean demo) {}

    private record Session(Console console, Consumer<URI> whileServing) {}

    /** Quarkus creates the application and the routes itself, and this is how they find their console. */
    private static volatile @Nullable Session session;

    private final Junction junction;
    private final Options options;
    private final Board board;
    private final HistoryServices history;

    private Console(Junction junction, Options options) {
        this.junction = junction;
        this.options = options;
        board = new Board(junction.site(), PlannerSettings.Kind.SEARCH);
        history = HistoryServices.open(junction, options.state());
    }

    /** Opens the stores, applies the stored planner settings and listens to the junction. It opens no port. */
    public static Console open(Junction junction, Options options) throws IOException {
        Console console = new Console(junction, options);
        junction.listen(new Junction.Listener() {
            @Override
            public void polled(Reading reading) {
                console.board.polled(reading.timeDs(), reading.status(), reading.monitor());
            }

            @Override
            public void planned(Decision decision) {
                FeedState feed = Objects.requireNonNullElse(
                        junction.health().feed(), new FeedState(0, Map.of(), "", false, List.of()));
                console.board.planned(decision.timeDs(), decision.cycle(), decision.tracks(), feed);
            }
        });
        return console;
    }

    /** Fails if the port is taken. Quarkus would find that out later, and say so with a stack trace. */
    public static void requireFree(String host, int port) throws IOException {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(host)[0])) {
            // Binding was the test.
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + host + ":" + port + ": " + e.getMessage() + ". Choose another with --port",
                    e);
        }
    }

    /** Serves for as long as {@code whileServing} runs, which is given the address to open. */
    public void serve(Consumer<URI> whileServing) throws IOException {
        session = new Session(this, whileServing);
        System.setProperty("quarkus.http.host", "127.0.0.1");
        System.setProperty("quarkus.http.port", Integer.toString(options.port()));
        System.setProperty(
                "vertx.cacheDirBase",
                options.state().resolve("web-cache").toAbsolutePath().toString());
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Quarkus.run(Application.class, (exitCode, cause) -> failure.set(cause));
        Throwable cause = failure.get();
        if (cause != null) {
            throw new IOException("cannot serve the console: " + cause, cause);
        }
    }

    @Override
    public void close() {
        history.close();
    }

    static Board board() {
        return Objects.requireNonNull(session).console().board;
    }

    @Singleton
    static final class Beans {
        @Produces
        Junction junction() {
            return Objects.requireNonNull(session).console().junction;
        }

        @Produces
        HistoryServices history() {
            return Objects.requireNonNull(session).console().history;
        }
    }

    static final class Application implements QuarkusApplication {
        private final HttpServer server;

        @Inject
        Application(HttpServer server) {
            this.server = server;
        }

        @Override
        public int run(String... args) {
            URI page = URI.create("http://127.0.0.1:" + server.getPort() + "/");
            Objects.requireNonNull(session).whileServing().accept(page);
            return 0;
        }
    }
}
