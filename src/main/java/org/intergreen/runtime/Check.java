package org.intergreen.runtime;

/** One pre-flight check. A mode cannot be entered while one of its checks fails. */
public record Check(String name, Result result, String detail) {
    public enum Result {
        PASS,
        WARN,
        FAIL
    }
}
