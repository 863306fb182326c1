package org.intergreen.profile;

import java.util.List;

/** What a profile rests on, and what in it nobody has confirmed. */
public record Evidence(List<String> sources, List<String> unconfirmed) {
    public Evidence {
        sources = List.copyOf(sources);
        unconfirmed = List.copyOf(unconfirmed);
    }
}
