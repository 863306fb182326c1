package org.intergreen.history;

import java.util.Optional;
import org.intergreen.gateway.Cycle;
import org.intergreen.planner.Explanation;
import org.intergreen.runtime.Decision;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** Explains a decision when it is first asked for, on the asker's thread, and remembers the answer. */
final class Explainer {
    private final Site site;
    private @Nullable Decision explained;
    private @Nullable Explanation explanation;

    Explainer(Site site) {
        this.site = site;
    }

    /** The decision is fetched in turn, so that one who had to wait does not bring back an older one. */
    synchronized Optional<History.Explained> explain(Recorder recorder) {
        Optional<Decision> latest = recorder.decision();
        if (latest.isEmpty()) {
            return Optional.empty();
        }
        Decision decision = latest.get();
        if (explanation == null || !decision.equals(explained)) {
            Cycle cycle = decision.cycle();
            explanation = Explanation.of(
                    site, decision.control(), cycle.settings(), cycle.signals(), cycle.traffic(), cycle.plan());
            explained = decision;
        }
        return Optional.of(
                new History.Explained(decision.mode().label(), decision.at(), recorder.isFollowed(), explanation));
    }
}
