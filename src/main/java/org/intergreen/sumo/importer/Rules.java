package org.intergreen.sumo.importer;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntBiFunction;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Phase;

/**
 * The groups and times that a programme or a description gives.
 *
 * @param phases the programme's own rings and barriers, if it has any
 * @param endsAlone whether the programme can show the first group yellow while the second is green
 */
record Rules(List<Group> groups, Intergreens intergreens, List<Phase> phases, BiPredicate<Group, Group> endsAlone) {

    /** The matrix of a function that gives each ending and starting group an intergreen, or says they are compatible. */
    static Intergreens matrix(List<Group> groups, ToIntBiFunction<Group, Group> intergreenDs) {
        int[][] matrixDs = new int[groups.size()][groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            for (int j = 0; j < groups.size(); j++) {
                matrixDs[i][j] =
                        i == j ? Intergreens.COMPATIBLE : intergreenDs.applyAsInt(groups.get(i), groups.get(j));
            }
        }
        return new Intergreens(matrixDs);
    }

    /** Rounds up to a tenth, but not for the error in a sum of decimal fractions. */
    static int ceilDs(double seconds) {
        return (int) Math.ceil(seconds * 10 - 1e-6);
    }
}
