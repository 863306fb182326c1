package org.intergreen.history;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.intergreen.planner.Control;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Detector;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;

/** The CSV forms that ATSPM tools read. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final int LONGEST_DEVICE = 64;

    /** What is still to be written. Whatever could be refused has been by now. */
    public interface Export {
        void writeTo(Appendable out) throws IOException;
    }

    private Csv() {}

    static CSVPrinter printer(Appendable out, String... header) throws IOException {
        return FORMAT.builder().setHeader(header).get().print(out);
    }

    /** The cell for a junction's id. An apostrophe keeps a spreadsheet from running it as a formula. */
    static String device(String id) {
        if (id.isBlank() || id.length() > LONGEST_DEVICE || id.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("device must be 1 to " + LONGEST_DEVICE + " characters on one line");
        }
        return "=+-@".indexOf(id.strip().charAt(0)) >= 0 ? "'" + id : id;
    }

    /** One row for each loop and each phase, or channel, that its traffic waits for. */
    static Export detectors(Site site, Control control, String deviceId) {
        String device = device(deviceId);
        return out -> {
            CSVPrinter csv = printer(out, "DeviceId", "Phase", "Parameter", "Function");
            for (Detector detector : site.detectors()) {
                if (detector.kind() != Detector.Kind.PUSH_BUTTON) {
                    String function = detector.kind() == Detector.Kind.ADVANCE ? "Advance" : "Presence";
                    for (int number : numbers(site, control, detector)) {
                        csv.printRecord(device, number, detector.input(), function);
                    }
                }
            }
            csv.flush();
        };
    }

    private static List<Integer> numbers(Site site, Control control, Detector detector) {
        return Trips.stopLines(site, detector.lane()).stream()
                .flatMap(lane -> site.lanes().get(lane).movements().stream())
                .map(movement -> movement.groups().get(0))
                .flatMap(group -> control == Control.LAMPS
                        ? Stream.of(site.wiring().channel(group))
                        : site.phases().stream()
                                .filter(phase -> phase.groups().contains(group))
                                .map(Phase::number))
                .distinct()
                .sorted()
                .toList();
    }
}
