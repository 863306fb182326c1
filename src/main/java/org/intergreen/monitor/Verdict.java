package org.intergreen.monitor;

import java.util.List;

/** The monitor's answer: accepted, or the rules that were broken. */
public record Verdict(List<Violation> violations) {

    public Verdict {
        violations = List.copyOf(violations);
    }

    public boolean accepted() {
        return violations.isEmpty();
    }
}
