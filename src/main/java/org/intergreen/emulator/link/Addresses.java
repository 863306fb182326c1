package org.intergreen.emulator.link;

import java.net.InetSocketAddress;
import org.intergreen.site.BadInputException;
import org.intergreen.site.HostPort;
import org.intergreen.site.text.Words;

/** Addresses as users type them. */
public final class Addresses {
    private Addresses() {}

    /** Reads {@code [HOST:]PORT} and looks the host up. A port alone is on loopback. */
    public static InetSocketAddress parse(String what, String text) {
        InetSocketAddress address = HostPort.parseListener(text)
                .orElseThrow(() -> new BadInputException(
                        what + ": " + Words.quote(text) + " is not HOST:PORT with a port up to 65535"))
                .resolve();
        if (address.isUnresolved()) {
            throw new BadInputException(what + ": there is no host " + Words.quote(address.getHostString()));
        }
        return address;
    }
}
