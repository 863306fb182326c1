package org.intergreen.cabinet.ntcip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.cabinet.ntcip.Wired.*;
import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.cabinet.ntcip.Wired.Link;
import org.intergreen.emulator.RingSites;
import org.intergreen.profile.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommandingTest {
    private static final PhaseCommand TO_SIDE_STREET =
            new PhaseCommand(Set.of(4, 8), Set.of(2, 6, 3), Set.of(1), Set.of(4, 8), Set.of(2), Set.of(4));

    @Test
    void onANetworkACommandIsOneWholeSetAndOnlyAGreenIsForcedOff() throws Exception {
        Wired wired = new Wired(Link.V1).inControl();
        wired.cabinet.command(TO_SIDE_STREET);
        wired.cabinet.command(PhaseCommand.RELEASE);
        assertThat(wired.written())
                .containsExactly(
                        "systemPatternControl.0=254 PhaseOmit.1=1 PedOmit.1=2 PedCall.1=8 VehCall.1=136 Hold.1=136"
                                + " ForceOff.1=34",
                        "ForceOff.1=0 PhaseOmit.1=0 PedOmit.1=0 PedCall.1=0 VehCall.1=0 Hold.1=0"
                                + " systemPatternControl.0=0");
    }

    @Test
    void aSplitCommandChoosesTheNextPhaseBeforeItEndsTheGreen() throws Exception {
        Wired wired = new Wired(Link.SPLIT).inControl();
        wired.cabinet.command(TO_SIDE_STREET);
        assertThat(wired.written())
                .containsExactly(
                        "PhaseOmit.1=1", "PedOmit.1=2", "PedCall.1=8", "VehCall.1=136", "Hold.1=136", "ForceOff.1=34");
        wired.trace.clear();
        wired.cabinet.command(HOLD_MAIN);
        assertThat(wired.written()).startsWith("ForceOff.1=0").endsWith("Hold.1=34");
    }

    @Test
    void aSerialCommandThatChangesNothingWritesOneObjectAndInTurnMendsAll() throws Exception {
        Wired wired = new Wired(Link.SERIAL).inControl();
        wired.controller.put(PHASE_CONTROL_GROUP_HOLD, 1, 0).put(PHASE_CONTROL_GROUP_PHASE_OMIT, 1, 255);
        for (int i = 0; i < 7; i++) {
            wired.cabinet.command(HOLD_MAIN);
        }
        assertThat(wired.agent.sets()).hasSize(7).allMatch(set -> set.size() == 1);
        assertThat(wired.controller.get(PHASE_CONTROL_GROUP_HOLD, 1)).isEqualTo(34);
        assertThat(wired.controller.get(PHASE_CONTROL_GROUP_PHASE_OMIT, 1)).isZero();

        wired.agent.nowMs += 5000;
        wired.cabinet.command(HOLD_MAIN);
        assertThat(wired.agent.sets().get(7).size()).as("after the backup time").isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void aForceOffWhoseReplyIsLostIsRepeatedOnlyForAPhaseThatIsStillGreen(Link link) throws Exception {
        Wired wired = new Wired(link).inControl();
        wired.agent.delivery = (request, reply) -> {
            if (wired.controller.get(PHASE_CONTROL_GROUP_FORCE_OFF, 1) != 34) {
                return List.of(reply);
            }
            wired.controller.put(PHASE_CONTROL_GROUP_FORCE_OFF, 1, 32).show(Set.of(6), Set.of(2));
            return List.of();
        };
        wired.cabinet.command(TO_SIDE_STREET);
        assertThat(wired.written())
                .filteredOn(set -> set.contains("ForceOff.1=34"))
                .hasSize(1);
        assertThat(wired.written()).last().asString().endsWith("ForceOff.1=32");
    }

    @Test
    void noForceOffRestsOnAnOldOrFailedRead() throws Exception {
        Wired wired = new Wired(Link.V1).inControl();
        wired.agent.nowMs += 3000;
        wired.cabinet.command(TO_SIDE_STREET);
        wired.read();
        wired.agent.unplugged = true;
        assertThatThrownBy(wired::read).isInstanceOf(CabinetException.class);
        wired.agent.unplugged = false;
        wired.cabinet.command(TO_SIDE_STREET);
        assertThat(wired.written()).hasSize(2).allMatch(set -> set.contains("ForceOff.1=0"));
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void underLossEveryConfirmedCommandStandsOnSixteenPhasesAndNoTimingIsWritten(Link link) throws Exception {
        List<RingSites.Spec> specs = new ArrayList<>();
        for (int n = 1; n <= 16; n++) {
            specs.add(new RingSites.Spec(n, (n - 1) / 4 + 1, (n - 1) % 4 / 2, 50, 30, 10, 0, false));
        }
        Wired wired = new Wired(link, RingSites.of(specs), Profiles.GENERIC_V02).inControl();
        Random random = new Random(5);
        wired.agent.delivery = (request, reply) -> random.nextInt(5) == 0 ? List.of() : List.of(reply);
        int confirmed = 0;
        for (int i = 0; i < 100; i++) {
            int phase = 1 + random.nextInt(16);
            try {
                wired.cabinet.command(new PhaseCommand(Set.of(phase), NONE, NONE, NONE, NONE, NONE));
            } catch (CabinetException e) {
                continue;
            }
            confirmed++;
            assertThat(wired.controller.get(PHASE_CONTROL_GROUP_HOLD, 1)
                            + 256 * wired.controller.get(PHASE_CONTROL_GROUP_HOLD, 2))
                    .isEqualTo(1 << (phase - 1));
        }
        assertThat(confirmed).isGreaterThan(90);
        assertThat(wired.written()).noneMatch(set -> set.matches(".*\\b(phase|unit)[A-Z].*"));
    }
}
