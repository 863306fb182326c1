package org.intergreen.console.access;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.intergreen.console.Names;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.store.Database;
import org.jspecify.annotations.Nullable;

/** Credentials for programs, such as Prometheus. None is an admin's, so a token can make no other and no account. */
public final class ApiTokens {
    private static final int MAX_TOKENS = 100;
    private static final String PREFIX = "ig_";

    /** Its {@code lastUsed} is null if it has not been used since the start: recording every scrape would wear the flash. */
    record TokenView(
            long id,
            String name,
            String role,
            String author,
            Instant created,
            @Nullable Instant lastUsed) {}

    /** The only time that the token itself is shown. */
    record NewToken(long id, String name, String role, String token) {}

    private record Stored(long id, String name, String role, String author, Instant created) {}

    private final Database database;
    private final Trail trail;
    private final Clocks clocks;
    private final Map<String, Stored> byDigest = new ConcurrentHashMap<>();
    private final Map<Long, Instant> lastUsed = new ConcurrentHashMap<>();

    public ApiTokens(Database database, Trail trail, Clocks clocks) {
        this.database = database;
        this.trail = trail;
        this.clocks = clocks;
        database.read(sql -> sql.query(
                        "SELECT digest, id, name, role, author, at_ms FROM tokens",
                        row -> Map.entry(
                                row.getString(1),
                                new Stored(
                                        row.getLong(2),
                                        row.getString(3),
                                        row.getString(4),
                                        row.getString(5),
                                        Instant.ofEpochMilli(row.getLong(6))))))
                .forEach(entry -> byDigest.put(entry.getKey(), entry.getValue()));
    }

    Optional<Caller> find(String token) {
        String digest = Keys.digest(token);
        Stored stored = byDigest.get(digest);
        if (stored == null) {
            return Optional.empty();
        }
        lastUsed.put(stored.id(), clocks.now());
        return Optional.of(
                new Caller("token:" + stored.name(), stored.role(), null, () -> byDigest.containsKey(digest)));
    }

    List<TokenView> list() {
        return byDigest.values().stream()
                .sorted(Comparator.comparingLong(Stored::id))
                .map(token -> new TokenView(
                        token.id(),
                        token.name(),
                        token.role(),
                        token.author(),
                        token.created(),
                        lastUsed.get(token.id())))
                .toList();
    }

    synchronized NewToken create(Actor actor, @Nullable String givenName, @Nullable String givenRole) {
        String name = Names.checked(givenName);
        String role = Role.require(ApiException.required(givenRole, "role"));
        if (role.equals(Role.ADMIN)) {
            throw ApiException.invalid("a token is a viewer's or an operator's, never an admin's");
        }
        if (byDigest.values().stream().anyMatch(token -> token.name().equalsIgnoreCase(name))) {
            throw ApiException.refused("there is already a token '" + name + "'");
        }
        if (byDigest.size() >= MAX_TOKENS) {
            throw ApiException.refused("there are " + MAX_TOKENS + " tokens already: revoke one first");
        }
        String token = PREFIX + Keys.fresh();
        long nowMs = clocks.now().toEpochMilli();
        long id = database.transaction(sql -> {
            trail.changed(actor, "tokens", "made the " + role + " token '" + name + "'");
            return sql.number(
                    "INSERT INTO tokens (name, role, digest, author, at_ms) VALUES (?, ?, ?, ?, ?) RETURNING id",
                    name,
                    role,
                    Keys.digest(token),
                    actor.name(),
                    nowMs);
        });
        byDigest.put(Keys.digest(token), new Stored(id, name, role, actor.name(), Instant.ofEpochMilli(nowMs)));
        return new NewToken(id, name, role, token);
    }

    synchronized void revoke(Actor actor, long id) {
        Stored stored = byDigest.values().stream()
                .filter(token -> token.id() == id)
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("there is no token " + id));
        database.change(sql -> {
            sql.update("DELETE FROM tokens WHERE id = ?", id);
            trail.changed(actor, "tokens", "revoked the token '" + stored.name() + "'");
        });
        byDigest.values().remove(stored);
        lastUsed.remove(id);
    }
}
