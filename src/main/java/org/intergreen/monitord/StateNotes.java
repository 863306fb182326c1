package org.intergreen.monitord;

import java.util.Locale;
import java.util.Optional;
import org.intergreen.monitor.MonitorState;

/** Picks the states that are worth a line in the log: each change of mode at once, and a new reason sparingly. */
final class StateNotes {
    private static final long REASON_EVERY_DS = 100;

    private String notedKind = "";
    private String notedText = "";
    private long notedDs;

    Optional<String> of(long nowDs, MonitorState state) {
        if (state.mode() == MonitorState.Mode.HANDED_BACK) {
            return Optional.empty();
        }
        String kind = state.mode().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        String text = kind + (state.reason().isEmpty() ? "" : ": " + state.reason());
        if (!state.link().up() && !text.contains(state.link().lastError())) {
            text += "; the link is down: " + state.link().lastError();
        }
        if (text.equals(notedText)
                || (kind.equals(notedKind) && nowDs >= notedDs && nowDs - notedDs < REASON_EVERY_DS)) {
            return Optional.empty();
        }
        notedKind = kind;
        notedText = text;
        notedDs = nowDs;
        return Optional.of(text);
    }
}
