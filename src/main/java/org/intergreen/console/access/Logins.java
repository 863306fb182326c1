package org.intergreen.console.access;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.intergreen.console.Names;
import org.intergreen.console.OwnerFiles;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.jspecify.annotations.Nullable;

/** The ways to a session: a password, the set-up token, or the demo's link. */
public final class Logins {
    static final String SETUP_FILE = "setup-token";
    static final int FREE_FAILURES = 5;
    private static final int FREE_FAILURES_PER_ADDRESS = 20;
    private static final int MAX_NAME_LENGTH = 100;
    private static final String DEMO_NAME = "demo user";

    private final Accounts accounts;
    private final Passwords passwords;
    private final Trail trail;
    private final Sessions sessions;
    private final Path setupFile;
    private final @Nullable String setupToken;
    private final @Nullable String demoToken;

    // No throttle is by account alone, or a stranger could lock an operator out of the junction.
    private final Throttle byAddressAndName;
    private final Throttle byAddress;

    public Logins(Accounts accounts, Passwords passwords, Trail trail, Clocks clocks, Path state, boolean demo)
            throws IOException {
        this.accounts = accounts;
        this.passwords = passwords;
        this.trail = trail;
        sessions = new Sessions(clocks);
        byAddressAndName = new Throttle(FREE_FAILURES, clocks);
        byAddress = new Throttle(FREE_FAILURES_PER_ADDRESS, clocks);
        setupFile = state.resolve(SETUP_FILE);
        demoToken = demo ? Keys.fresh() : null;
        setupToken = demo || accounts.hasAdmin() ? null : keptToken(setupFile);
        if (accounts.hasAdmin()) {
            Files.deleteIfExists(setupFile);
        }
    }

    private static String keptToken(Path file) throws IOException {
        String kept = Files.exists(file)
                ? Files.readString(file, StandardCharsets.ISO_8859_1).strip()
                : "";
        String token = Keys.isKey(kept) ? kept : Keys.fresh();
        OwnerFiles.write(file, token + "\n");
        return token;
    }

    /** What follows {@code #} in the address to open. A browser sends it to no server and no log. */
    public @Nullable String fragment() {
        if (demoToken != null) {
            return "login=" + demoToken;
        }
        return needsSetup() ? "setup=" + setupToken : null;
    }

    boolean needsSetup() {
        return setupToken != null && !accounts.hasAdmin();
    }

    Optional<Caller> find(String cookie) {
        return sessions.find(cookie);
    }

    Sessions.Opened setUp(String address, @Nullable String token, @Nullable String name, @Nullable String password) {
        if (!needsSetup()) {
            throw ApiException.refused("set-up is done: log in");
        }
        requireToken(
                address,
                "setup",
                setupToken,
                token,
                "that is not the set-up token: it is in the file " + SETUP_FILE + " of the state folder");
        Accounts.Account admin = accounts.createFirstAdmin(address, name, password);
        try {
            Files.deleteIfExists(setupFile);
        } catch (IOException ignored) {
            // The token is dead now that there is an admin, and the next start removes the file.
        }
        return open(admin);
    }

    Sessions.Opened byLink(String address, String token) {
        requireToken(
                address,
                "login",
                demoToken,
                token,
                "that link does not log in: use the one that the running demo printed");
        trail.visited(new Actor(DEMO_NAME, address), "login", "logged in by the demo's link");
        return sessions.open(DEMO_NAME, Role.ADMIN, () -> true);
    }

    Sessions.Opened byPassword(String address, String name, String password) {
        Accounts.Account account = verified(address, name, password)
                .orElseThrow(() -> ApiException.unauthenticated("the name or the password is wrong"));
        trail.visited(new Actor(account.name(), address), "login", "logged in");
        return open(account);
    }

    /** Ends all of the account's sessions, and opens a new one. */
    Sessions.Opened changePassword(Actor actor, String current, @Nullable String password) {
        if (accounts.find(actor.name()).isEmpty()) {
            throw ApiException.refused(actor.name() + " is no account, and has no password");
        }
        String fit = Passwords.requireFit(password);
        if (verified(actor.address(), actor.name(), current).isEmpty()) {
            throw ApiException.invalid("the current password is wrong");
        }
        return open(accounts.change(actor, actor.name(), null, fit));
    }

    void logOut(Actor actor, Caller caller) {
        if (caller.csrf() == null) {
            throw ApiException.refused("an API token has no session: an admin can revoke it");
        }
        sessions.close(caller);
        trail.visited(actor, "logout", "logged out");
    }

    private Sessions.Opened open(Accounts.Account account) {
        return sessions.open(account.name(), account.role(), () -> accounts.stands(account.stamp()));
    }

    private Optional<Accounts.Account> verified(String address, String name, String password) {
        Optional<Accounts.Account> account = accounts.find(name);
        String typed =
                account.map(Accounts.Account::name).orElse(Names.tidy(name)).toLowerCase(Locale.ROOT);
        String source = address + " " + typed.substring(0, Math.min(typed.length(), MAX_NAME_LENGTH));
        byAddress.require(address);
        byAddressAndName.require(source);
        if (passwords.matches(password, account.map(Accounts.Account::hash).orElse(null))) {
            byAddressAndName.forget(source);
            return account;
        }
        byAddressAndName.failed(source);
        // An unknown name is often a password typed in the wrong box, so it is not recorded.
        failed(
                address,
                "login",
                account.map(known -> "wrong password for " + known.name()).orElse("unknown account"));
        return Optional.empty();
    }

    private void requireToken(
            String address, String subject, @Nullable String token, @Nullable String given, String otherwise) {
        // The right token is never throttled: it cannot be guessed, and checking it costs nothing.
        if (!Keys.match(token, given == null ? null : given.strip())) {
            byAddress.require(address);
            failed(address, subject, "wrong token");
            throw ApiException.unauthenticated(otherwise);
        }
    }

    private void failed(String address, String subject, String detail) {
        byAddress.failed(address);
        trail.failed(new Actor(Actor.STRANGER, address), subject, detail);
    }
}
