package org.intergreen.console.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.monitord.OperatingMode.CABINET;
import static org.intergreen.monitord.OperatingMode.HIL;
import static org.intergreen.monitord.OperatingMode.SHADOW;

import org.intergreen.console.Secrets;
import org.intergreen.console.StoreTestBase;
import org.intergreen.console.StubJunction;
import org.intergreen.monitord.OperatingMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OrdersTest extends StoreTestBase {
    private final StubJunction junction = new StubJunction(2);
    private Orders orders;

    @BeforeEach
    void start() {
        orders = new Orders(junction, trail, new Secrets(junction.site()));
    }

    @Test
    void aSwitchNeedsConfirmingAndTheModeThatTheOperatorSaw() {
        assertThatThrownBy(() -> orders.switchTo(ANN, SHADOW, HIL, false)).hasMessageContaining("confirm");
        assertThatThrownBy(() -> orders.switchTo(ANN, SHADOW, CABINET, true))
                .hasMessage("the mode is now hil, not cabinet");
        orders.switchTo(ANN, SHADOW, HIL, true);
        assertThat(junction.orders).containsExactly("ann shadow");
        assertThat(audit())
                .containsExactly("ann: switched from hil to shadow", "ann: asked to switch from hil to shadow");
    }

    @Test
    void aRefusalGivesItsReasonWithoutSecrets() {
        assertThat(orders.preflight(CABINET).allowed()).isFalse();
        assertThatThrownBy(() -> orders.switchTo(ANN, CABINET, null, true)).hasMessage("no answer to community ***");
        assertThat(orders.switchingTo()).isNull();
    }

    @Test
    void oneSwitchRunsAtATime() {
        StubJunction slow = new StubJunction(2) {
            @Override
            public void switchTo(OperatingMode asked, String operator) {
                Orders console = OrdersTest.this.orders;
                assertThatThrownBy(() -> console.switchTo(BOB, HIL, null, true)).hasMessageContaining("under way");
                mode = console.switchingTo();
            }
        };
        orders = new Orders(slow, trail, new Secrets(slow.site()));
        orders.switchTo(ANN, SHADOW, null, true);
        assertThat(slow.mode).isEqualTo(SHADOW);
    }

    @Test
    void aResetThatNamesAFaultClearsNoOther() {
        String first = "At 1.0 s, conflict: two greens.";
        String second = "At 9.0 s, conflict: two greens.";
        assertThatThrownBy(() -> orders.resetFault(ANN, second, first, HIL)).hasMessageEndingWith(second);
        assertThatThrownBy(() -> orders.resetFault(ANN, "", first, HIL)).hasMessageContaining("no fault is latched");
        assertThatThrownBy(() -> orders.resetFault(ANN, first, first, CABINET)).hasMessageContaining("now hil");
        assertThat(junction.orders).isEmpty();
        orders.resetFault(ANN, second, second, HIL);
        assertThat(junction.orders).containsExactly("ann reset " + second);
        assertThat(audit()).containsExactly("ann: reset the fault in hil: " + second);
    }

    @Test
    void aFullDiskDoesNotStopAnOrder() {
        breakTrail();
        orders.switchTo(ANN, SHADOW, null, true);
        orders.resetFault(BOB, "", null, null);
        assertThat(junction.orders).containsExactly("ann shadow", "bob reset");
    }

    @Test
    void onlyADrillOnOfferIsPassedOn() {
        orders.drill(ANN, "stick 1 green");
        junction.mode = CABINET;
        assertThatThrownBy(() -> orders.drill(ANN, "stick 1 green")).hasMessageContaining("not among");
        assertThat(junction.orders).containsExactly("stick 1 green");
    }
}
