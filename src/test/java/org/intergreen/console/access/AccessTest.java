package org.intergreen.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.intergreen.console.Console;
import org.intergreen.console.StoreTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessTest extends StoreTestBase {
    private static final String HERE = "127.0.0.1";
    private static final String PASSWORD = "correct horse battery";
    private static final String OTHER = "another long phrase";

    private Passwords passwords;
    private Accounts accounts;
    private Logins logins;

    @BeforeEach
    void start() throws IOException {
        restart(false);
    }

    @Test
    void theSetUpTokenIsKeptForItsOwnerUntilItHasMadeOneAdmin() throws IOException {
        Path file = state.resolve(Logins.SETUP_FILE);
        String token = token();
        assertThat(file).hasContent(token);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        restart(false);
        assertThatThrownBy(() -> logins.setUp(HERE, "guess", "ann", PASSWORD))
                .hasMessageContaining("not the set-up token");
        assertThatThrownBy(() -> logins.byLink(HERE, token)).hasMessageContaining("does not log in");
        assertThatThrownBy(() -> logins.setUp(HERE, token, "ann", "short")).hasMessageContaining("12 to 200");
        assertThat(logins.setUp(HERE, token, "ann", PASSWORD).caller().role()).isEqualTo(Role.ADMIN);
        assertThat(file).doesNotExist();
        assertThatThrownBy(() -> logins.setUp(HERE, token, "eve", PASSWORD)).hasMessageContaining("set-up is done");
        restart(false);
        assertThat(logins.fragment()).isNull();
        assertThat(logins.byPassword(HERE, " Ann", PASSWORD).caller().name()).isEqualTo("ann");
    }

    @Test
    void theDemosLinkWorksOnlyInTheDemoThatPrintedIt() throws IOException {
        restart(true);
        String token = token();
        assertThat(logins.byLink(HERE, token).caller().role()).isEqualTo(Role.ADMIN);
        restart(true);
        assertThatThrownBy(() -> logins.byLink(HERE, token)).hasMessageContaining("does not log in");
    }

    @Test
    void aSessionEndsWhenIdleWhenOldAndOnLogout() {
        Caller idle = admin();
        Caller busy = logins.byPassword(HERE, "ann", PASSWORD).caller();
        Caller leaving = logins.byPassword(HERE, "ann", PASSWORD).caller();
        logins.logOut(ANN, leaving);
        assertThat(valid(leaving)).isFalse();
        for (int halfHours = 1; halfHours <= 24; halfHours++) {
            clocks.pass(Duration.ofMinutes(30));
            assertThat(valid(busy)).isEqualTo(halfHours < 24);
            if (halfHours == 2) {
                assertThat(valid(idle)).isFalse();
            }
        }
    }

    @Test
    void aSessionEndsForGoodWhenItsAccountChangesOrGoes() {
        Caller ann = admin();
        accounts.create(ANN, "bob", Role.OPERATOR, PASSWORD);
        Caller first = logins.byPassword(HERE, "bob", PASSWORD).caller();
        accounts.change(ANN, "bob", Role.VIEWER, null);
        accounts.change(ANN, "bob", Role.OPERATOR, null);
        assertThat(valid(first)).isFalse();
        Caller second = logins.byPassword(HERE, "bob", PASSWORD).caller();
        assertThatThrownBy(() -> logins.changePassword(BOB, OTHER, OTHER)).hasMessage("the current password is wrong");
        Caller third = logins.changePassword(BOB, PASSWORD, OTHER).caller();
        assertThat(List.of(valid(second), valid(third))).containsExactly(false, true);
        accounts.remove(ANN, "bob");
        assertThat(List.of(valid(third), valid(ann))).containsExactly(false, true);
    }

    @Test
    void anAccountsSessionsAreBounded() {
        Sessions sessions = new Sessions(clocks);
        Caller other = sessions.open("bob", Role.VIEWER, () -> true).caller();
        List<Caller> own = Stream.generate(
                        () -> sessions.open("ann", Role.VIEWER, () -> true).caller())
                .limit(Sessions.MAX_PER_ACCOUNT + 1)
                .toList();
        assertThat(own).filteredOn(caller -> !valid(caller)).containsExactly(own.get(0));
        assertThat(valid(other)).isTrue();
    }

    @Test
    void theLastAdminStays() {
        admin();
        assertThatThrownBy(() -> accounts.remove(ANN, "ann")).hasMessageContaining("last admin");
        assertThatThrownBy(() -> accounts.change(ANN, "ann", Role.VIEWER, null)).hasMessageContaining("last admin");
        assertThatThrownBy(() -> accounts.create(ANN, "ANN", Role.VIEWER, PASSWORD))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> accounts.create(ANN, "the schedule", Role.VIEWER, PASSWORD))
                .hasMessageContaining("letters");
        accounts.create(ANN, "bob", Role.ADMIN, PASSWORD);
        accounts.remove(BOB, "ann");
        assertThat(accounts.list()).extracting(Accounts.AccountView::name).containsExactly("bob");
    }

    @Test
    void aResetFromTheCommandLineReachesARunningConsole() {
        Caller before = admin();
        String password = Console.resetPassword(state, "ann");
        accounts.refresh();
        assertThat(valid(before)).isFalse();
        assertThat(logins.byPassword(HERE, "ann", password).caller().role()).isEqualTo(Role.ADMIN);
        assertThat(audit()).contains("the command line: made ann an admin with a new password");
        assertThatThrownBy(() -> Console.resetPassword(state.resolve("typo"), "ann"))
                .hasMessageContaining("has no console.db");
    }

    @Test
    void guessingIsSlowedForTheGuesserAlone() {
        admin();
        for (int n = 0; n < Logins.FREE_FAILURES; n++) {
            assertThatThrownBy(() -> logins.byPassword(HERE, "ann", OTHER)).hasMessageContaining("is wrong");
        }
        assertThatThrownBy(() -> logins.byPassword(HERE, "ANN ", PASSWORD)).hasMessageContaining("try again in 5 s");
        logins.byPassword("127.0.0.2", "ann", PASSWORD);
        clocks.pass(Duration.ofSeconds(5));
        assertThatThrownBy(() -> logins.byPassword(HERE, "ann", OTHER)).hasMessageContaining("is wrong");
        assertThatThrownBy(() -> logins.byPassword(HERE, "ann", PASSWORD)).hasMessageContaining("try again in 10 s");
        clocks.pass(Duration.ofSeconds(10));
        assertThat(valid(logins.byPassword(HERE, "ann", PASSWORD).caller())).isTrue();
    }

    @Test
    void manyAddressesTogetherGetOnlySoMuchHashing() {
        for (int n = 0; n < Passwords.BURST; n++) {
            String address = "127.0.1." + n;
            assertThatThrownBy(() -> logins.byPassword(address, PASSWORD, OTHER))
                    .hasMessageContaining("is wrong");
        }
        assertThatThrownBy(() -> logins.byPassword(HERE, "eve", OTHER)).hasMessageContaining("too many logins at once");
        assertThat(audit()).hasSize(Passwords.BURST).containsOnly("not logged in: unknown account");
        clocks.pass(Duration.ofSeconds(1));
        assertThat(passwords.matches(OTHER, null)).isFalse();
        assertThatThrownBy(() -> passwords.matches(OTHER, null)).hasMessageContaining("too many");
    }

    @Test
    void hashesAreSaltedAndDoNotDependOnHowAnAccentWasTyped() {
        String hash = passwords.hash("blåbærgrød på Århus");
        assertThat(hash).isNotEqualTo(passwords.hash("blåbærgrød på Århus"));
        assertThat(passwords.matches(Normalizer.normalize("blåbærgrød på Århus", Normalizer.Form.NFD), hash))
                .isTrue();
    }

    @Test
    void anApiTokenSurvivesARestartUntilItIsRevoked() {
        ApiTokens.NewToken made = new ApiTokens(database, trail, clocks).create(ANN, "Prometheus", Role.VIEWER);
        reopenStore();
        ApiTokens tokens = new ApiTokens(database, trail, clocks);
        Caller caller = tokens.find(made.token()).orElseThrow();
        assertThat(caller.name()).isEqualTo("token:Prometheus");
        assertThatThrownBy(() -> tokens.create(ANN, "root", Role.ADMIN)).hasMessageContaining("never an admin's");
        tokens.revoke(ANN, made.id());
        assertThat(valid(caller)).isFalse();
        assertThat(new ApiTokens(database, trail, clocks).find(made.token())).isEmpty();
    }

    private static boolean valid(Caller caller) {
        return caller.stillValid().getAsBoolean();
    }

    private Caller admin() {
        return logins.setUp(HERE, token(), "ann", PASSWORD).caller();
    }

    private String token() {
        return logins.fragment().replaceFirst("^(setup|login)=", "");
    }

    private void restart(boolean demo) throws IOException {
        passwords = new Passwords(10, clocks);
        accounts = new Accounts(database, passwords, trail, clocks);
        logins = new Logins(accounts, passwords, trail, clocks, state, demo);
    }
}
