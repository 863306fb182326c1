package org.intergreen.runtime;

/**
 * A thread without which the gateway would only look alive. If it dies, the process ends as if killed: the monitor keeps
 * the junction in fallback, where an orderly exit would hand it back, and a service manager starts a new gateway.
 */
final class VitalThread {
    /** EX_SOFTWARE of sysexits.h. */
    static final int EXIT_STATUS = 70;

    private VitalThread() {}

    static Thread of(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler(VitalThread::endProcess);
        return thread;
    }

    private static void endProcess(Thread thread, Throwable cause) {
        try {
            System.err.println("The gateway ends, since its " + thread.getName() + " thread failed.");
            cause.printStackTrace(System.err);
        } finally {
            Runtime.getRuntime().halt(EXIT_STATUS);
        }
    }
}
