package org.intergreen.audit;

import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.Site;

/** Judges a recorded log, whose format it tells by content. */
public final class Audit {
    private Audit() {}

    /** Throws {@code BadInputException} if the log cannot be read. */
    public static Report of(Site site, Path file, AuditOptions options) {
        LogFile log = new LogFile(file);
        String head = log.head().stripLeading();
        if (head.isEmpty()) {
            throw log.problem("the log is empty");
        }
        if (head.startsWith("<")) {
            return SumoAudit.of(site, log, options);
        }
        Table table = new Table(log);
        List<Table.Row> sample = table.sample();
        if (LampRecordAudit.recognises(sample)) {
            return new LampRecordAudit(site, log, options).run(table);
        }
        return EventAudit.of(site, new EventReader(log, table, sample, options), log, options);
    }
}
