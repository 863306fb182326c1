package org.intergreen.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.text.InputText;

/** Tells a {@link Redaction} the secrets in a junction's files, even in those that are broken. */
record SecretSources(Redaction redaction) {

    /** Returns the site's own profiles. */
    List<Path> learnFromSiteAndItsFiles(Path siteFile) {
        learnFrom(siteFile);
        List<Path> profiles = new ArrayList<>();
        try {
            NamedFiles named = NamedFiles.in(InputText.read(siteFile), siteFile);
            for (NamedFiles.Reference reference : named.byPath()) {
                if (reference.kind() == NamedFiles.Kind.PROFILE) {
                    profiles.add(reference.path());
                } else if (reference.kind() == NamedFiles.Kind.SECRETS) {
                    learnFrom(reference.path());
                }
            }
            profiles.addAll(named.usersProfiles());
        } catch (BadInputException | IOException e) {
            NamedFiles.guessed(siteFile).forEach(file -> learnFrom(file));
        }
        profiles.forEach(profile -> learnFrom(profile));
        return profiles;
    }

    /** The whole file is the secret. */
    void learnToken(Path file) {
        redaction.learn(textOf(file).strip());
    }

    void learnFrom(Connection link) {
        redaction.learn(link.credentials().community());
        redaction.learn(link.credentials().authPassword());
        redaction.learn(link.credentials().privPassword());
    }

    private void learnFrom(Path yaml) {
        redaction.learnFrom(textOf(yaml));
    }

    private static String textOf(Path file) {
        try {
            return Files.isRegularFile(file) ? InputText.read(file) : "";
        } catch (BadInputException e) {
            // What cannot be read here was not read by the gateway either.
            return "";
        }
    }
}
