package org.intergreen.image;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.nio.file.Path;
import org.graalvm.nativeimage.ProcessProperties;
import org.intergreen.cli.Main;

/** The native executable's entry point. It finds the solver, as a launch script does for the JVM. */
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
        Main.main(args);
    }
}
