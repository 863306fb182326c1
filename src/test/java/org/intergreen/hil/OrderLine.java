package org.intergreen.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.intergreen.site.Colour;
import org.intergreen.site.HostPort;
import org.intergreen.site.Site;

/** Gives orders on a TCP port such as {@code emulate --control} opens. */
final class OrderLine implements AutoCloseable {
    private static final int PATIENCE_MS = 30_000;

    private final Socket socket = new Socket();
    private final BufferedReader answers;
    private List<Boolean> held = List.of();

    OrderLine(InetSocketAddress address) throws IOException {
        try {
            socket.connect(address, PATIENCE_MS);
        } catch (IOException e) {
            throw new IOException("cannot give orders on " + HostPort.of(address) + ": " + e.getMessage(), e);
        }
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MS);
        answers = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    /** The whole answer, whose last line is {@code ok} or an error. */
    String send(String order) throws IOException {
        socket.getOutputStream().write((order + "\n").getBytes(StandardCharsets.UTF_8));
        List<String> lines = new ArrayList<>();
        String line;
        do {
            line = answers.readLine();
            assertThat(line).as("the answer to " + order).isNotNull();
            lines.add(line);
        } while (!line.equals("ok") && !line.startsWith("error:"));
        return String.join("\n", lines);
    }

    /** The first word of each order that the far end takes. */
    Set<String> kinds() throws IOException {
        return send("help").lines().map(OrderLine::kind).collect(Collectors.toSet());
    }

    static String kind(String order) {
        return order.split(" ", 2)[0];
    }

    /** Works the site's detectors as this traffic would, at the lamps that the far end says it shows. */
    void work(Site site, Road road, long nowMs) throws IOException {
        List<String> status = send("status").lines().toList();
        List<Boolean> detectors = road.detectors(
                nowMs,
                site.groups().stream()
                        .map(group -> status.contains(group.name() + ": green") ? Colour.GREEN : Colour.RED)
                        .toList());
        for (int index = 0; index < detectors.size(); index++) {
            boolean on = detectors.get(index);
            if (on != (!held.isEmpty() && held.get(index))) {
                String order = "stuck-detector " + (on ? "on " : "off ")
                        + site.detectors().get(index).name();
                assertThat(send(order)).as(order).isEqualTo("ok");
            }
        }
        held = detectors;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
