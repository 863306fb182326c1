package org.intergreen.console.access;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.intergreen.console.Names;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.store.Database;
import org.jspecify.annotations.Nullable;

/** The people who may log in. Look-ups use a copy in memory, so checking a request never waits for the disk. */
public final class Accounts {
    private static final int MAX_ACCOUNTS = 100;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,59}");
    private static final int RESET_PASSWORD_BYTES = 10;

    /** Its {@code stamp} is new after every change, which ends the sessions opened before it. */
    record Account(long stamp, String name, String role, String hash, Instant changed) {
        AccountView view() {
            return new AccountView(name, role, changed);
        }
    }

    record AccountView(String name, String role, Instant changed) {}

    private final Database database;
    private final Passwords passwords;
    private final Trail trail;
    private final Clocks clocks;
    private volatile List<Account> all = List.of();

    public Accounts(Database database, Passwords passwords, Trail trail, Clocks clocks) {
        this.database = database;
        this.passwords = passwords;
        this.trail = trail;
        this.clocks = clocks;
        refresh();
    }

    /** Takes up what the command line has changed meanwhile. */
    public synchronized void refresh() {
        all = database.read(sql -> sql.query(
                "SELECT stamp, name, role, hash, changed_ms FROM accounts ORDER BY name",
                row -> new Account(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Instant.ofEpochMilli(row.getLong(5)))));
    }

    /** Makes the account an admin with a new random password, which it returns. The account need not exist. */
    public String reset(String name) {
        String password = HexFormat.of().formatHex(Keys.bytes(RESET_PASSWORD_BYTES));
        makeAdmin(Actor.COMMAND_LINE, checkedName(name), passwords.hash(password));
        return password;
    }

    List<AccountView> list() {
        return all.stream().map(Account::view).toList();
    }

    Optional<Account> find(String name) {
        String tidy = Names.tidy(name);
        return all.stream()
                .filter(account -> account.name().equalsIgnoreCase(tidy))
                .findFirst();
    }

    boolean stands(long stamp) {
        return all.stream().anyMatch(account -> account.stamp() == stamp);
    }

    boolean hasAdmin() {
        return admins() > 0;
    }

    Account createFirstAdmin(String address, @Nullable String givenName, @Nullable String password) {
        String name = checkedName(givenName);
        String hash = passwords.hash(password);
        synchronized (this) {
            refresh();
            if (hasAdmin()) {
                throw ApiException.refused("set-up is done: log in");
            }
            return makeAdmin(new Actor(name, address), name, hash);
        }
    }

    Account create(Actor actor, @Nullable String givenName, @Nullable String givenRole, @Nullable String password) {
        String name = checkedName(givenName);
        String role = Role.require(ApiException.required(givenRole, "role"));
        String hash = passwords.hash(password);
        synchronized (this) {
            refresh();
            if (find(name).isPresent()) {
                throw ApiException.refused("there is already an account '" + name + "'");
            }
            if (all.size() >= MAX_ACCOUNTS) {
                throw ApiException.refused("there are " + MAX_ACCOUNTS + " accounts already: remove one first");
            }
            return store(actor, name, role, hash, "added " + name + " as " + role);
        }
    }

    /** What is null stays as it is. */
    Account change(Actor actor, String name, @Nullable String newRole, @Nullable String password) {
        if (newRole == null && password == null) {
            throw ApiException.invalid("give a role, a password or both");
        }
        String hash = password == null ? null : passwords.hash(password);
        synchronized (this) {
            Account account = existing(name);
            String role = newRole == null ? account.role() : Role.require(newRole);
            List<String> changes = new ArrayList<>();
            if (!role.equals(account.role())) {
                requireAnotherAdmin(account);
                changes.add("changed " + account.name() + " from " + account.role() + " to " + role);
            }
            if (hash != null) {
                changes.add("changed the password of " + account.name());
            }
            return changes.isEmpty()
                    ? account
                    : store(
                            actor,
                            account.name(),
                            role,
                            hash == null ? account.hash() : hash,
                            String.join("; ", changes));
        }
    }

    synchronized void remove(Actor actor, String name) {
        Account account = existing(name);
        requireAnotherAdmin(account);
        database.change(sql -> {
            sql.update("DELETE FROM accounts WHERE name = ?", account.name());
            trail.changed(actor, "accounts", "removed " + account.name());
        });
        refresh();
    }

    private synchronized Account makeAdmin(Actor actor, String name, String hash) {
        String spelt = find(name).map(Account::name).orElse(name);
        return store(actor, spelt, Role.ADMIN, hash, "made " + spelt + " an admin with a new password");
    }

    private Account store(Actor actor, String name, String role, String hash, String detail) {
        database.change(sql -> {
            sql.update(
                    "REPLACE INTO accounts (name, role, hash, changed_ms) VALUES (?, ?, ?, ?)",
                    name,
                    role,
                    hash,
                    clocks.now().toEpochMilli());
            trail.changed(actor, "accounts", detail);
        });
        return existing(name);
    }

    private Account existing(String name) {
        refresh();
        return find(name).orElseThrow(() -> ApiException.notFound("there is no account '" + name + "'"));
    }

    private void requireAnotherAdmin(Account account) {
        if (account.role().equals(Role.ADMIN) && admins() == 1) {
            throw ApiException.refused(account.name() + " is the last admin: make another first");
        }
    }

    private long admins() {
        return all.stream().filter(account -> account.role().equals(Role.ADMIN)).count();
    }

    private static String checkedName(@Nullable String given) {
        String name = Names.tidy(ApiException.required(given, "name"));
        if (!NAME.matcher(name).matches()) {
            throw ApiException.invalid(
                    "an account's name is 1 to 60 letters, digits and . _ @ -, and starts with a letter or digit");
        }
        return name;
    }
}
