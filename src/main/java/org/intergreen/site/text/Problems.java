package org.intergreen.site.text;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.intergreen.site.BadInputException;
import org.intergreen.site.InvalidSiteException;

/** Collects what is wrong with one file, so that its author hears of everything at once. */
public final class Problems {
    private static final int MAX_SHOWN = 200;
    private static final int MAX_FOUND = 10_000;

    private record Problem(int line, String message) {}

    private final String fileName;
    private final Set<Problem> found = new LinkedHashSet<>();
    private int count;

    public Problems(String fileName) {
        this.fileName = fileName;
    }

    public void add(int line, String cause) {
        keep(new Problem(line, located(line, cause)));
    }

    /** Takes over what is wrong with a file that the given line refers to. */
    public void addFromOtherFile(int line, BadInputException refusal) {
        String.valueOf(refusal.getMessage()).lines().forEach(message -> keep(new Problem(line, message)));
    }

    private void keep(Problem problem) {
        count++;
        found.add(problem);
        if (found.size() >= MAX_FOUND) {
            throwIfAny();
        }
    }

    /** Notes that something could not be read because of a problem that is reported elsewhere. */
    public void addFollowOn() {
        count++;
    }

    /** Rises with every problem. A reader compares two counts to learn whether the part between them is whole. */
    public int count() {
        return count;
    }

    /** A problem after which nothing more can be read. */
    public BadInputException fatal(int line, String cause) {
        return new BadInputException(located(line, cause));
    }

    public void throwIfAny() {
        if (found.isEmpty()) {
            return;
        }
        String shown = found.stream()
                .sorted(Comparator.comparingInt(Problem::line))
                .limit(MAX_SHOWN)
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
        throw new InvalidSiteException(
                found.size() > MAX_SHOWN
                        ? shown + "\n" + fileName + ": only the first " + MAX_SHOWN + " problems are shown"
                        : shown);
    }

    private String located(int line, String cause) {
        return fileName + ":" + line + ": " + Words.printable(cause);
    }
}
