package org.intergreen.wire.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A UART or a pseudo-terminal, through jSerialComm. */
final class DevicePort implements Port {
    private static final String UNPLUGGED = "the device has gone; is it unplugged?";

    private final Path path;
    private final Path device;
    private final SerialPort port;

    static Opener opener(String address, LineSettings settings) {
        if (address.isBlank()) {
            throw new IllegalArgumentException("a serial line needs a device, such as /dev/ttyUSB0, or tcp:HOST:PORT");
        }
        Path path = Path.of(address);
        return () -> new DevicePort(path, settings);
    }

    private DevicePort(Path path, LineSettings settings) throws IOException {
        this.path = path;
        // Resolved afresh at each opening: after a replug a link may point elsewhere. And given a path that does not
        // exist, jSerialComm would open whatever has the same last name in /dev.
        device = resolve(path);
        if (!Files.readAttributes(device, BasicFileAttributes.class).isOther()) {
            throw new IOException("not a serial device, but a file or folder");
        }
        SerialLibrary.load();
        port = SerialPort.getCommPort(device.toString());
        // A pseudo-terminal has no parity bit, and the C library calls asking for one an error.
        LineSettings.Parity parity = device.startsWith("/dev/pts") ? LineSettings.Parity.NONE : settings.parity();
        port.setComPortParameters(
                settings.baud(),
                Byte.SIZE,
                settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                switch (parity) {
                    case NONE -> SerialPort.NO_PARITY;
                    case EVEN -> SerialPort.EVEN_PARITY;
                    case ODD -> SerialPort.ODD_PARITY;
                });
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        // Otherwise opening would turn off the RS-485 mode that the board or the administrator has set.
        port.disableRs485ModeControl();
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MS, 0);
        if (!port.openPort(0)) {
            throw new IOException(whyNotOpen(port.getLastErrorCode()));
        }
        port.flushIOBuffers();
    }

    private static Path resolve(Path path) throws IOException {
        try {
            return path.toRealPath();
        } catch (NoSuchFileException e) {
            throw new IOException("no such device; is it plugged in?", e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied", e);
        }
    }

    /** From Linux's errno. jSerialComm itself gives 2 for a port that this process has open. */
    private static String whyNotOpen(int errno) {
        return switch (errno) {
            case 2, 11, 16 -> "the device is in use by another program";
            case 1, 13 -> "permission denied; add this user to the device's group, usually dialout";
            case 5, 6, 19 -> "no hardware answers behind this device";
            case 22 -> "the device does not take this speed, parity or number of stop bits";
            case 25 -> "not a serial device";
            default -> "cannot open the device (error " + errno + ")";
        };
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        int count = port.readBytes(buffer, buffer.length);
        // A terminal that has hung up reads as silence, and only fails when asked something else.
        if (count < 0
                || (count == 0 && (port.bytesAvailable() < 0 || !resolve(path).equals(device)))) {
            throw new IOException(UNPLUGGED);
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        for (int done = 0; done < bytes.length; ) {
            int count = port.writeBytes(bytes, bytes.length - done, done);
            if (count <= 0) {
                throw new IOException(UNPLUGGED);
            }
            done += count;
        }
    }

    @Override
    public void close() {
        port.closePort();
    }
}
