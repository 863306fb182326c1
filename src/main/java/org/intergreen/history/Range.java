package org.intergreen.history;

import java.time.Instant;
import org.intergreen.site.BadInputException;

/** From one instant until just before another. */
public record Range(Instant from, Instant to) {
    private static final Instant END_OF_TIME = Instant.parse("3000-01-01T00:00:00Z");

    public Range {
        if (from.isBefore(Instant.EPOCH) || to.isAfter(END_OF_TIME)) {
            throw new BadInputException("the range is " + from + " to " + to + ": give years from 1970 to 2999");
        }
        if (!from.isBefore(to)) {
            throw new BadInputException("from is " + from + " and to is " + to + ": from must be the earlier");
        }
    }
}
