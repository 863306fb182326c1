package org.intergreen.emulator.controller;

import java.util.function.LongSupplier;
import org.intergreen.emulator.device.DetectorInputs;
import org.intergreen.emulator.device.Device;
import org.intergreen.emulator.link.Exchange;
import org.intergreen.emulator.orders.Orders;
import org.intergreen.emulator.street.Aspect;
import org.intergreen.emulator.street.Street;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Credentials;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;

/** A ring-and-barrier controller, wired into a cabinet. */
public final class ControllerDevice implements Device {
    private static final int TICK_MS = 100;

    private final RingController controller;
    private final Firmware firmware;
    private final Street street;
    private final DetectorInputs inputs;
    private final long startMs;

    private long tickedDs;
    private boolean powered = true;

    public ControllerDevice(
            Site site,
            NtcipProfile profile,
            Credentials credentials,
            Street street,
            DetectorInputs inputs,
            LongSupplier epochMs) {
        if (site.phases().isEmpty()) {
            throw new BadInputException(
                    "site " + site.name()
                            + " has no ring-and-barrier phases under cabinet, so an NTCIP controller cannot run it; use Modbus");
        }
        this.street = street;
        this.inputs = inputs;
        startMs = street.nowMs();
        controller = new RingController(site);
        firmware = Firmware.of(controller, profile, credentials, epochMs);
        switchLamps();
    }

    @Override
    public void advanceTo(long nowMs) {
        while (startMs + (tickedDs + 1) * TICK_MS <= nowMs) {
            tickedDs++;
            street.advanceTo(startMs + tickedDs * TICK_MS);
            controller.cabinetFlash(flashStatus());
            controller.tick(tickedDs, inputs.sample(street.nowMs()));
            switchLamps();
        }
        street.advanceTo(nowMs);
        if (flashStatus() != controller.unit().cabinetFlash) {
            switchLamps();
        }
    }

    private void switchLamps() {
        int flash = flashStatus();
        controller.cabinetFlash(flash);
        if (flash != Ntcip.FLASH_NONE) {
            street.release("outputs", powered ? "the cabinet is in flash" : "the controller is restarting");
        } else if (controller.isFlashing()) {
            street.release("outputs", "the controller was told to flash");
        } else {
            street.drive(controller.lamps().stream().map(Aspect::of).toList());
        }
    }

    private int flashStatus() {
        if (!powered) {
            return Ntcip.FLASH_STARTUP;
        }
        if (street.latched().isPresent()) {
            return Ntcip.FLASH_MMU;
        }
        return street.flashSwitchIsThrown() ? Ntcip.FLASH_LOCAL_MANUAL : Ntcip.FLASH_NONE;
    }

    @Override
    public Exchange answer(byte[] message) {
        return firmware.agent().answer(message);
    }

    @Override
    public void power(boolean on) {
        powered = on;
        if (on) {
            controller.powerUp();
            firmware.agent().reboot();
        }
        switchLamps();
    }

    @Override
    public void addTo(Orders orders) {
        ControllerOrders.add(orders, controller, firmware);
    }
}
