package org.intergreen.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;

/** The scenarios under hil-tests, and their networks with other traffic. */
public final class OwnScenarios {
    private OwnScenarios() {}

    public static Path file(String name, String extension) {
        return Path.of("hil-tests", "scenarios", name, name + "." + extension).toAbsolutePath();
    }

    public static Path config(String name) {
        return file(name, "sumocfg");
    }

    public static Site site(String name) {
        return SiteFile.read(file(name, "site.yaml"));
    }

    /** Writes a scenario with no end, on one of our networks. */
    public static Path withTraffic(String name, double beginS, double stepS, String routes, Path folder)
            throws IOException {
        Files.copy(file(name, "net.xml"), folder.resolve("own.net.xml"));
        Files.writeString(folder.resolve("own.rou.xml"), "<routes>" + routes + "</routes>");
        return Files.writeString(
                folder.resolve("own.sumocfg"),
                "<configuration><net-file value='own.net.xml'/><route-files value='own.rou.xml'/><begin value='"
                        + beginS + "'/><step-length value='" + stepS + "'/></configuration>");
    }
}
