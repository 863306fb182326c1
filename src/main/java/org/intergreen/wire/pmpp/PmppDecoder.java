package org.intergreen.wire.pmpp;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Finds the frames in a line's bytes, however they are split. Every flag is a fresh start, whatever came before. */
public final class PmppDecoder {
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private boolean escaped;
    private boolean tooLong;
    private long dropped;

    /** The sound frames that these bytes complete. */
    public List<PmppFrame> accept(byte[] bytes) {
        List<PmppFrame> frames = new ArrayList<>();
        for (byte next : bytes) {
            if (next == PmppFrame.FLAG) {
                endFrame(frames);
            } else if (next == PmppFrame.ESCAPE && !escaped) {
                escaped = true;
            } else {
                tooLong |= body.size() == PmppFrame.MAX_PAYLOAD + PmppFrame.OVERHEAD;
                if (!tooLong) {
                    body.write(escaped ? next ^ PmppFrame.ESCAPE_MASK : next);
                }
                escaped = false;
            }
        }
        return frames;
    }

    private void endFrame(List<PmppFrame> frames) {
        // An escape before a flag is how a sender aborts a frame.
        if (escaped || tooLong) {
            dropped++;
        } else if (body.size() > 0) {
            PmppFrame.parse(body.toByteArray()).ifPresentOrElse(frames::add, () -> dropped++);
        }
        body.reset();
        escaped = false;
        tooLong = false;
    }

    /** How many stretches between two flags were noise, cut frames or another protocol. */
    public long dropped() {
        return dropped;
    }
}
