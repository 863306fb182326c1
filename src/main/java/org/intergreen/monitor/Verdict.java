package org.intergreen.monitor;

import java.util.List;

/** The monitor's answer: the rules that were broken, and none if it accepts. */
public record Verdict(List<Violation> violations) {

    public Verdict {
        violations = List.copyOf(violations);
    }
}
