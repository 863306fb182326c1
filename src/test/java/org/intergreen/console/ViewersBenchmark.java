package org.intergreen.console;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.intergreen.cli.Product;

/** Counts the demo's missed cycles while viewers watch it and one preview follows another. */
final class ViewersBenchmark {
    private static final int VIEWERS = 50;

    private ViewersBenchmark() {}

    /** Takes a scratch folder and the seconds to measure, which follow half as many of traffic for the previews. */
    public static void main(String[] args) throws Exception {
        long seconds = Long.parseLong(args[1]);
        try (Product demo = new Product(Files.createDirectories(Path.of(args[0])), "demo", "--port=0")) {
            ApiClient console = new ApiClient(demo.page()).enter("ann", "a long pass phrase");
            JsonNode before = Product.until(console, live -> live.get("timeS").asDouble() > seconds / 2.0);
            List<AtomicLong> events = new ArrayList<>();
            for (int i = 0; i < VIEWERS; i++) {
                events.add(watch(console));
            }

            String settings = console.get("settings").ok().get("settings").toString();
            int previews = 0;
            int secondsNotInControl = 0;
            double longestMs = 0;
            JsonNode preview = null;
            JsonNode live = before;
            for (int second = 0; second < seconds; second++) {
                if (preview == null || !preview.get("state").asText().equalsIgnoreCase("running")) {
                    preview = console.send("POST", "previews", settings).ok();
                    previews++;
                }
                TimeUnit.SECONDS.sleep(1);
                preview = console.get("previews/" + preview.get("id").asText()).ok();
                live = console.get("live").ok();
                longestMs = Math.max(longestMs, live.at("/cycle/decisionMillis").asDouble());
                secondsNotInControl += Product.monitorIs("CONTROLLING").test(live) ? 0 : 1;
            }
            System.out.println("cycles: " + rise(before, live, "cycles"));
            System.out.println("missed cycles: " + rise(before, live, "missedCycles"));
            System.out.println("seconds not in control: " + secondsNotInControl);
            System.out.println("longest decision seen: " + Math.round(longestMs) + " ms");
            System.out.println("previews begun: " + previews);
            System.out.println("fewest events at a viewer: "
                    + events.stream().mapToLong(AtomicLong::get).min().orElseThrow());
        }
    }

    /** As the page does, it takes the stream, and asks for the explanation with every other event. */
    private static AtomicLong watch(ApiClient console) throws IOException {
        AtomicLong events = new AtomicLong();
        Stream<String> lines = console.lines("events").body();
        Thread viewer = new Thread(() -> {
            try (lines) {
                lines.filter(line -> line.startsWith("data:"))
                        .filter(line -> events.incrementAndGet() % 2 == 0)
                        .forEach(line -> explain(console));
            } catch (UncheckedIOException e) {
                // The demo has ended. A viewer that was dropped sooner shows in the count of its events.
            }
        });
        viewer.setDaemon(true);
        viewer.start();
        return events;
    }

    private static void explain(ApiClient console) {
        try {
            console.get("explanation").ok();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long rise(JsonNode before, JsonNode after, String counter) {
        return after.at("/health/" + counter).asLong()
                - before.at("/health/" + counter).asLong();
    }
}
