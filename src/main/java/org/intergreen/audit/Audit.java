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
        if (head.startsWith("PK\3\4") || head.startsWith("PAR1") || head.indexOf('\0') >= 0) {
            throw log.problem("this is not text in UTF-8, UTF-16 or a code page. Save a workbook, a zip or Parquet"
                    + " file or a controller's binary log as CSV first");
        }
        Table table = new Table(log);
        List<Table.Row> sample = table.sample();
        if (LampRecordAudit.recognises(sample)) {
            return new LampRecordAudit(site, log, options).run(table);
        }
        return EventAudit.of(site, new EventReader(log, table, sample, options), log, options);
    }
}
