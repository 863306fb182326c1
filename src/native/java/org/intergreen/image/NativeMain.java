package org.intergreen.image;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.nio.file.Path;
import org.graalvm.nativeimage.ProcessProperties;
import org.graalvm.nativeimage.RuntimeOptions;
import org.intergreen.cli.Main;

/** The native executable's entry point. It does what a launch script does for the JVM, and then runs {@link Main}. */
@QuarkusMain(name = "native")
public final class NativeMain {
    private static final String SOLVER_PROPERTY = "intergreen.ortools";

    private NativeMain() {}

    public static void main(String[] args) {
        if (System.getProperty(SOLVER_PROPERTY) == null) {
            // Links are resolved, so /usr/bin/intergreen may be one.
            Path executable = Path.of(ProcessProperties.getExecutableName());
            System.setProperty(
                    SOLVER_PROPERTY, executable.resolveSibling("ortools").toString());
        }
        switch (args.length == 0 ? "" : args[0]) {
            case "monitor" -> boundHeap(48, 4);
            case "run", "demo", "emulate" -> boundHeap(128, 16);
            default -> {
                // The others end by themselves, and their need grows with their input.
            }
        }
        Main.main(args);
    }

    /** Left alone, the collector lets garbage fill a share of the machine's memory. -Xmx and -Xmn still win. */
    private static void boundHeap(long allMiB, long youngMiB) {
        setUnlessGiven("MaxHeapSize", allMiB << 20);
        setUnlessGiven("MaxNewSize", youngMiB << 20);
    }

    private static void setUnlessGiven(String option, long bytes) {
        if (RuntimeOptions.<Long>get(option) == 0) {
            RuntimeOptions.set(option, bytes);
        }
    }
}
