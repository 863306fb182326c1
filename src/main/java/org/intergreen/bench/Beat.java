package org.intergreen.bench;

/** The latest tick that one thread has completed, for another to follow. A follower that is late skips ticks. */
final class Beat {
    static final long ENDED = -1;

    private long reachedDs = Long.MIN_VALUE;
    private boolean ended;

    synchronized void reach(long nowDs) {
        reachedDs = nowDs;
        notifyAll();
    }

    synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized boolean hasEnded() {
        return ended;
    }

    /** Waits for a tick and returns the latest one, or {@link #ENDED}. */
    synchronized long await(long dueDs) throws InterruptedException {
        while (!ended && reachedDs < dueDs) {
            wait();
        }
        return ended ? ENDED : reachedDs;
    }
}
