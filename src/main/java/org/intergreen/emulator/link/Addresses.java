package org.intergreen.emulator.link;

import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intergreen.site.BadInputException;
import org.intergreen.site.text.Words;

/** Addresses as users type them. */
public final class Addresses {
    private static final Pattern FORM = Pattern.compile("(?:(\\[[^\\]]+]|[^:\\s/]+)?:)?(\\d{1,5})");
    private static final int MAX_PORT = 65_535;

    private Addresses() {}

    /** Reads {@code HOST:PORT}. A port alone is on loopback. */
    public static InetSocketAddress parse(String what, String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new BadInputException(
                    what + ": " + Words.quote(text) + " is not HOST:PORT with a port up to " + MAX_PORT);
        }
        InetSocketAddress address = new InetSocketAddress(
                parts.group(1) == null ? "127.0.0.1" : parts.group(1), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new BadInputException(what + ": there is no host " + Words.quote(address.getHostString()));
        }
        return address;
    }

    public static String text(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
