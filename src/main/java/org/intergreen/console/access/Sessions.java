package org.intergreen.console.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.intergreen.console.Clocks;

/** Who is logged in. Sessions live in memory, so a restart ends them all. */
final class Sessions {
    static final Duration IDLE = Duration.ofHours(1);
    static final Duration LIFE = Duration.ofHours(12);
    static final int MAX_PER_ACCOUNT = 64;

    record Opened(String cookie, Caller caller) {}

    private record Session(Caller caller, BooleanSupplier accountStands, long openedMs, AtomicLong usedMs) {}

    private final Clocks clocks;

    /** By the cookie's digest, oldest first. */
    private final Map<String, Session> open = new LinkedHashMap<>();

    Sessions(Clocks clocks) {
        this.clocks = clocks;
    }

    synchronized Opened open(String name, String role, BooleanSupplier accountStands) {
        open.values().removeIf(this::ended);
        List<Session> own = open.values().stream()
                .filter(session -> session.caller().name().equals(name))
                .toList();
        if (own.size() >= MAX_PER_ACCOUNT) {
            close(own.get(0).caller());
        }
        String cookie = Keys.fresh();
        String digest = Keys.digest(cookie);
        Caller caller = new Caller(name, role, Keys.fresh(), () -> use(digest).isPresent());
        long nowMs = clocks.monotonicMs();
        open.put(digest, new Session(caller, accountStands, nowMs, new AtomicLong(nowMs)));
        return new Opened(cookie, caller);
    }

    Optional<Caller> find(String cookie) {
        return use(Keys.digest(cookie));
    }

    synchronized void close(Caller caller) {
        open.values().removeIf(session -> session.caller().equals(caller));
    }

    private synchronized Optional<Caller> use(String digest) {
        Session session = open.get(digest);
        if (session == null || ended(session)) {
            return Optional.empty();
        }
        session.usedMs().set(clocks.monotonicMs());
        return Optional.of(session.caller());
    }

    private boolean ended(Session session) {
        long nowMs = clocks.monotonicMs();
        return nowMs - session.usedMs().get() >= IDLE.toMillis()
                || nowMs - session.openedMs() >= LIFE.toMillis()
                || !session.accountStands().getAsBoolean();
    }
}
