package org.intergreen.monitord;

/** Time that passes only when a test says so. */
public final class SteppedTime implements Time {
    private long nowMs = 7_000_000;
    private long awaitedMs;

    public synchronized void advance(long ms) {
        nowMs += ms;
        notifyAll();
    }

    /** Waits for a thread to sleep before it moves on. */
    public synchronized void advanceOnceAwaited(long ms) {
        try {
            while (awaitedMs <= nowMs) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        advance(ms);
    }

    @Override
    public synchronized long nowMs() {
        return nowMs;
    }

    @Override
    public synchronized void sleepUntil(long dueMs) throws InterruptedException {
        awaitedMs = dueMs;
        notifyAll();
        while (nowMs < dueMs) {
            wait();
        }
    }
}
