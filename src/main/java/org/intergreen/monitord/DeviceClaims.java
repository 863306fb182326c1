package org.intergreen.monitord;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.intergreen.site.Connection;

/** Keeps a second monitor on this computer off a cabinet, under whichever name it knows it. */
final class DeviceClaims implements AutoCloseable {
    private static final int MAX_NAME = 200;

    private final List<Claim> claims = new ArrayList<>();

    /** Where every user's processes look. */
    static Path systemFolder() {
        Path shared = Path.of("/run/lock");
        return Files.isWritable(shared) ? shared : Path.of("/tmp");
    }

    DeviceClaims(Path folder, List<Connection> connections) throws IOException {
        try {
            for (Connection connection : connections) {
                for (String name : names(connection)) {
                    String file = URLEncoder.encode(name, StandardCharsets.UTF_8);
                    claims.add(Claim.amongUsers(
                            folder.resolve("intergreen-" + file.substring(Math.max(0, file.length() - MAX_NAME))),
                            connection.address() + ": another gateway on this computer is using this cabinet"));
                }
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The address as written, and as it resolves if it does. */
    private static Set<String> names(Connection connection) {
        String address = connection.address();
        Set<String> names = new LinkedHashSet<>(List.of(address));
        String scheme = address.startsWith("tcp:") ? "tcp:" : "";
        try {
            if (scheme.isEmpty() && connection.protocol() != Connection.Protocol.SNMP) {
                // An unplugged adapter's node goes to the next one, which is no concern of the old claim.
                Path node = Path.of(address).toRealPath();
                names.add(node + "@" + Files.getAttribute(node, "unix:ctime"));
            } else {
                String host = address.substring(scheme.length(), Math.max(scheme.length(), address.lastIndexOf(':')));
                String number = InetAddress.getAllByName(host)[0].getHostAddress();
                names.add(scheme + number.toLowerCase(Locale.ROOT) + ":" + Links.port(connection));
            }
        } catch (IOException e) {
            // The cabinet may be offline; the written name still counts.
        }
        return names;
    }

    @Override
    public void close() throws IOException {
        for (Claim claim : claims) {
            claim.close();
        }
    }
}
