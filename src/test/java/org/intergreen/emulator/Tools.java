package org.intergreen.emulator;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Programs that we did not write. A test that needs one is skipped where it is not installed. */
public final class Tools {
    private static final String ASC = ".1.3.6.1.4.1.1206.4.2.1";
    private static final String GLOBAL = ".1.3.6.1.4.1.1206.4.2.6";

    private Tools() {}

    /** Runs one of Net-SNMP's tools. In and out, "asc" and "global" stand for those nodes. */
    public static String netSnmp(String tool, String address, String arguments, Path files) throws Exception {
        String line =
                (tool + " ").replaceFirst(" ", " -m : -r 0 -t 10 -c public -Onq" + (tool.contains("-Oa") ? " " : "x "))
                        + address + " " + arguments.replace("asc", ASC).replace("global", GLOBAL);
        ProcessBuilder builder = new ProcessBuilder(line.split(" +"));
        builder.environment().put("SNMP_PERSISTENT_DIR", files.toString());
        builder.environment().put("SNMPCONFPATH", files.toString());
        return output(builder).replace(ASC, "asc").replace(GLOBAL, "global").replaceAll("Created directory.*\n", "");
    }

    static String output(ProcessBuilder builder) throws Exception {
        Process process = start(builder.redirectErrorStream(true));
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }

    static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            return abort(builder.command().get(0) + " is not installed: " + e.getMessage());
        }
    }

    /** Waits for far longer than a loaded computer needs. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("waited in vain for " + what);
            }
            Thread.sleep(20);
        }
    }
}
