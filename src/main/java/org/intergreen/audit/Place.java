package org.intergreen.audit;

/** A point in a log: its time on the log's clock, and the line that records it. */
record Place(long timeMs, long line) {}
