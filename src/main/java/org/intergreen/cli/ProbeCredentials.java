package org.intergreen.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Credentials;
import org.intergreen.site.file.SecretsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code probe} logs in. An option counts before the file of secrets, and the file before the environment. */
final class ProbeCredentials {
    private static final Map<String, String> VARIABLES = Map.of(
            "community", "INTERGREEN_COMMUNITY",
            "user", "INTERGREEN_USER",
            "authPassword", "INTERGREEN_AUTH_PASSWORD",
            "privPassword", "INTERGREEN_PRIV_PASSWORD");

    @Option(
            names = "--snmp-version",
            paramLabel = "v1|v2c|v3",
            description = "Default: v3 with a user, else the profile's.")
    private String version = "";

    @Mixin
    private SnmpLoginOptions login;

    @Option(
            names = "--secrets",
            paramLabel = "FILE",
            description = "A YAML file with community, or user, authPassword and privPassword. Unlike an option, it"
                    + " cannot be seen by other users of this computer. Nor can INTERGREEN_COMMUNITY, INTERGREEN_USER,"
                    + " INTERGREEN_AUTH_PASSWORD and INTERGREEN_PRIV_PASSWORD, which count last.")
    private @Nullable Path file;

    Credentials credentials(Map<String, String> environment) {
        Credentials options = login.given();
        Map<String, String> secrets = new HashMap<>();
        VARIABLES.forEach((key, variable) -> secrets.put(key, environment.getOrDefault(variable, "")));
        Map<String, String> stated = file == null ? new HashMap<>() : new HashMap<>(SecretsFile.read(file));
        Map.of(
                        "community",
                        options.community(),
                        "user",
                        options.user(),
                        "authPassword",
                        options.authPassword(),
                        "privPassword",
                        options.privPassword())
                .forEach((key, value) -> stated.merge(key, value, (old, given) -> given.isEmpty() ? old : given));
        stated.values().removeIf(String::isEmpty);
        secrets.putAll(stated);

        String chosen = version.toLowerCase(Locale.ROOT).replaceFirst("^(?=\\d)", "v");
        boolean v3 = chosen.isEmpty()
                ? !stated.containsKey("community")
                        && !secrets.getOrDefault("user", "").isEmpty()
                : chosen.equals("v3");
        if (v3) {
            if (!options.community().isEmpty()) {
                throw new BadInputException("--community is not used by SNMP v3");
            }
            return new Credentials(
                    "v3",
                    "",
                    secrets.getOrDefault("user", ""),
                    options.authProtocol(),
                    secrets.getOrDefault("authPassword", ""),
                    options.privProtocol(),
                    secrets.getOrDefault("privPassword", ""));
        }
        if (login.hasV3Option()) {
            throw new BadInputException("a user, passwords and their protocols are for SNMP v3, which needs --user and"
                    + " takes no community");
        }
        return new Credentials(chosen, secrets.getOrDefault("community", ""), "", "", "", "", "");
    }
}
