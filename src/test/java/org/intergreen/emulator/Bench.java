package org.intergreen.emulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.intergreen.emulator.street.Aspect;
import org.intergreen.site.Connection;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** A cabinet in lockstep with no traffic, and its record and trace. */
final class Bench implements AutoCloseable {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    final EmulatedCabinet cabinet;
    private final Site site;
    private final Path folder;
    private long nowDs;

    Bench(Site site, Connection listen, Path folder) throws IOException {
        this.site = site;
        this.folder = folder;
        cabinet = EmulatedCabinet.lockstep(
                site,
                listen,
                new EmulatedCabinet.Options(folder.resolve("record.csv"), folder.resolve("trace.csv"), false));
    }

    Bench order(String... orders) {
        List.of(orders).forEach(cabinet::order);
        return this;
    }

    /** Moves time on in one jump. */
    Bench pass(int ds) {
        nowDs += ds;
        cabinet.tick(nowDs, Collections.nCopies(site.detectors().size(), false));
        return this;
    }

    Aspect shows(String group) {
        return cabinet.street()
                .get(site.groups().stream().map(SignalGroup::name).toList().indexOf(group));
    }

    String answer(String hex) {
        return HEX.formatHex(cabinet.answer(HEX.parseHex(hex)));
    }

    String snmp(String tool, String arguments) throws Exception {
        return Tools.netSnmp(tool, cabinet.connection().address(), arguments, folder);
    }

    String values(String oids) throws Exception {
        return String.join(" ", snmp("snmpget -v2c -Ov", oids).lines().toList());
    }

    /** Closes the cabinet, and gives a file's rows without their time of day. */
    List<String> rows(String file) throws IOException {
        close();
        return Files.readAllLines(folder.resolve(file + ".csv")).stream()
                .map(row -> row.replaceFirst("^(\\d+),\\d+,", "$1,"))
                .toList();
    }

    @Override
    public void close() {
        cabinet.close();
    }
}
