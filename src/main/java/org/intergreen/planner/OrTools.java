package org.intergreen.planner;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.file.Path;

/**
 * Loads the solver from the folder that the build unpacked it to. OR-Tools' own loader unpacks 69 MB on every start,
 * and leaves them behind when the process is killed.
 */
final class OrTools {
    private static final String FOLDER_PROPERTY = "intergreen.ortools";

    private static boolean loaded;

    private OrTools() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String folder = System.getProperty(FOLDER_PROPERTY);
        if (folder == null) {
            throw new IllegalStateException("set -D" + FOLDER_PROPERTY + " to the folder of OR-Tools' libraries");
        }
        System.load(Path.of(folder, System.mapLibraryName("jniortools"))
                .toAbsolutePath()
                .toString());
        loaded = true;
    }

    /** A solver that gives the same answer every time, after at most the given work in CP-SAT's own measure. */
    static CpSolver solver(double deterministicTime) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxDeterministicTime(deterministicTime)
                // Otherwise CP-SAT takes Ctrl-C for itself, and the process never learns of it.
                .setCatchSigintSignal(false);
        return solver;
    }

    static boolean solved(CpSolverStatus status) {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }
}
