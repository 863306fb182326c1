package org.intergreen.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.FileNames;
import org.intergreen.site.text.InputText;

/**
 * Works out where a backup's site and its files go, and checks that the site will be valid there. Only what the site
 * names is written, and only within the site's folder and the folder of profiles.
 */
final class SiteRestore {
    /** {@code secret} is whether other users must not read it. */
    record Copy(Path from, Path to, boolean secret) {}

    private final BackupReader backup;
    private final Path unpacked;
    private final Path folder;
    private final Map<Path, Copy> copies = new LinkedHashMap<>();

    /** For paths that mean something else from where the site is unpacked: what to read in their place. */
    private final Map<String, String> standIns = new HashMap<>();

    private SiteRestore(BackupReader backup, Path unpacked, Path folder) {
        this.backup = backup;
        this.unpacked = unpacked;
        this.folder = folder;
    }

    /** Changes nothing. */
    static List<Copy> plan(BackupReader backup, Path unpacked, Path siteFile) throws IOException {
        if (!backup.names().contains(BackupFormat.SITE)) {
            throw backup.refusal("it has no site file; restore it with --no-site");
        }
        return new SiteRestore(backup, unpacked, NamedFiles.folderOf(siteFile))
                .plan(siteFile.toAbsolutePath().normalize());
    }

    private List<Copy> plan(Path siteFile) throws IOException {
        String text = InputText.read(unpacked.resolve(BackupFormat.SITE));
        NamedFiles named = NamedFiles.in(text, siteFile);
        Path beside = unpacked.resolve(BackupFormat.BESIDE_SITE);
        for (NamedFiles.Reference reference : named.byPath()) {
            Path content = reference.path().startsWith(folder) ? besideSite(reference, beside) : elsewhere(reference);
            if (reference.written().startsWith("/") || reference.written().contains("..")) {
                standIns.put(reference.written(), content.toString());
            }
            if (reference.kind() == NamedFiles.Kind.PROFILE) {
                Profiles.load(content.toString());
            }
        }
        for (String name : named.profileNames()) {
            profile(name);
        }
        Path configuration = beside.resolve(BackupFormat.CONFIGURATION);
        if (Files.exists(configuration)) {
            add(configuration, folder.resolve(BackupFormat.CONFIGURATION), folder);
        }
        try {
            SiteFile.parse(BackupFormat.SITE, withStandIns(text), beside);
        } catch (BadInputException e) {
            throw backup.refusal("its site is not valid:\n" + e.getMessage());
        }
        add(unpacked.resolve(BackupFormat.SITE), siteFile, folder);
        return new ArrayList<>(copies.values());
    }

    private Path besideSite(NamedFiles.Reference reference, Path beside) throws IOException {
        Path content = FileNames.asStored(beside.resolve(folder.relativize(reference.path())));
        if (!Files.isRegularFile(content)) {
            return elsewhere(reference);
        }
        add(content, reference.path(), folder);
        return content;
    }

    /** Such a file is not written, so it must be there already, as it was. */
    private Path elsewhere(NamedFiles.Reference reference) throws IOException {
        Path wanted = reference.path();
        List<String> namesakes = backup.names().stream()
                .filter(name ->
                        Path.of(name).getFileName().toString().equalsIgnoreCase(String.valueOf(wanted.getFileName())))
                .toList();
        for (String name : namesakes) {
            if (Files.isRegularFile(wanted) && Files.mismatch(wanted, unpacked.resolve(name)) < 0) {
                standIns.put(reference.written(), wanted.toString());
                return wanted;
            }
        }
        throw backup.refusal(
                "its site names " + wanted + ", which is missing or differs, and restore writes only within "
                        + folder + ". "
                        + (namesakes.isEmpty()
                                ? "The backup lacks that file too"
                                : "Unzip " + String.join(" or ", namesakes) + " from the backup to that place first"));
    }

    private void profile(String name) throws IOException {
        for (String entry : backup.names()) {
            Path content = unpacked.resolve(entry);
            if (entry.startsWith(BackupFormat.PROFILES) && NamedFiles.isProfile(content, name)) {
                Path profiles = NamedFiles.profileFolders().stream()
                        .findFirst()
                        .orElseThrow(() -> backup.refusal("its site needs " + entry + ", and the property "
                                + Profiles.FOLDERS_PROPERTY + " names no folder for it"));
                Profiles.load(content.toString());
                add(content, profiles.resolve(content.getFileName()), profiles);
                return;
            }
        }
        Profiles.load(name);
    }

    private void add(Path from, Path to, Path within) throws IOException {
        Copy copy =
                new Copy(from, to, !backup.wasPublic(unpacked.relativize(from).toString()));
        Path existing = copy.to().resolveSibling("");
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.resolveSibling("").toAbsolutePath();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing) || Files.isDirectory(copy.to())) {
            throw backup.refusal(copy.to() + " cannot be written");
        }
        if (existing.startsWith(within) && !existing.toRealPath().startsWith(within.toRealPath())) {
            throw backup.refusal("a link would lead " + copy.to() + " out of " + within);
        }
        Copy other = copies.put(copy.to(), copy);
        if (other != null && Files.mismatch(other.from(), copy.from()) >= 0) {
            throw backup.refusal("two of its files would both be " + copy.to());
        }
    }

    private String withStandIns(String text) {
        if (standIns.isEmpty()) {
            return text;
        }
        String any = standIns.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile(any)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(standIns.getOrDefault(found.group(), "")));
    }
}
