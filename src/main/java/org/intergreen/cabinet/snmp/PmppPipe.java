package org.intergreen.cabinet.snmp;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.wire.pmpp.PmppDecoder;
import org.intergreen.wire.pmpp.PmppFrame;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/** One station on a serial line. Noise, cut frames and other stations' frames count as silence. */
public final class PmppPipe implements Pipe {
    private final SerialLine line;
    private final LineSettings settings;
    private final int station;
    private final WireTrace trace;
    private final PmppDecoder decoder = new PmppDecoder();
    private final Queue<PmppFrame> arrived = new ArrayDeque<>();

    public PmppPipe(SerialLine line, LineSettings settings, int station, WireTrace trace) {
        this.line = line;
        this.settings = settings;
        this.station = station;
        this.trace = trace;
    }

    @Override
    public void send(byte[] message) throws IOException {
        line.write(PmppFrame.of(station, message).encode());
    }

    @Override
    public byte @Nullable [] receive(long timeoutMs) throws IOException {
        long deadlineMs = clockMs() + timeoutMs;
        while (arrived.isEmpty()) {
            long leftMs = deadlineMs - clockMs();
            if (leftMs <= 0) {
                return null;
            }
            accept(line.read(Duration.ofMillis(leftMs)));
        }
        return arrived.remove().payload();
    }

    private void accept(byte[] bytes) {
        long droppedBefore = decoder.dropped();
        for (PmppFrame frame : decoder.accept(bytes)) {
            if (frame.station() == station) {
                arrived.add(frame);
            } else {
                trace.record(WireTrace.Event.DISCARDED, "a frame of station " + frame.station());
            }
        }
        if (decoder.dropped() > droppedBefore) {
            trace.record(WireTrace.Event.DISCARDED, "noise or a damaged frame");
        }
    }

    @Override
    public long clockMs() {
        return TimeUnit.NANOSECONDS.toMillis(line.nanoTime());
    }

    @Override
    public long wireMs(int bytes) {
        return Math.max(1, settings.wireTime(bytes).toMillis());
    }

    @Override
    public String place() {
        return "on " + line.name();
    }

    /** Most of a line's errors name it already. */
    @Override
    public String failure(IOException cause) {
        String why = String.valueOf(cause.getMessage());
        return why.startsWith(line.name()) ? "on " + why : Pipe.super.failure(cause);
    }

    @Override
    public String advice() {
        return "the cable, the speed (" + settings.baud() + " bit/s), the station (" + station + ")";
    }

    @Override
    public void close() {
        line.close();
    }
}
