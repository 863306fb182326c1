package org.intergreen.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeClassInitialization;
import org.graalvm.nativeimage.hosted.RuntimeReflection;
import org.graalvm.nativeimage.hosted.RuntimeResourceAccess;

/**
 * Tells the image builder about Intergreen's own classes and resources. It works from the contents of the jar, so a new
 * command, record or file needs no entry here. {@code NativeImageTest} holds the code to what this assumes.
 */
public final class ProductFeature implements Feature {
    private static final String CLASS = ".class";

    /** Quarkus makes instances of its generated classes while the image is built. */
    private static final Pattern NOT_OURS =
            Pattern.compile("org\\.intergreen\\.image\\..*|.*(_|\\$\\$|\\$quarkus|\\$Generated|package-info).*");

    @Override
    public String getDescription() {
        return "Registers Intergreen's commands, records and resources";
    }

    @Override
    public void afterRegistration(AfterRegistrationAccess access) {
        // The image keeps the builder's encoding of file names, and in ASCII it could never open Grenåvej.yaml.
        String encoding = System.getProperty("sun.jnu.encoding");
        if (!"UTF-8".equals(encoding)) {
            throw new IllegalStateException("file names would be in " + encoding + ": build in a UTF-8 locale");
        }
        // Quarkus would run static initialisers now, and freeze the builder's clock, seeds and properties.
        classes(access).forEach(RuntimeClassInitialization::initializeAtRunTime);
    }

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        for (Class<?> type : classes(access)) {
            // Jackson reads and writes records and enums; picocli fills in commands.
            if (type.isRecord() || type.isEnum() || type.getName().startsWith("org.intergreen.cli.")) {
                Members.reflect(type);
            }
            if (type.isRecord()) {
                RuntimeReflection.registerAllRecordComponents(type);
            }
        }
        for (String entry : entries(access)) {
            if (!entry.endsWith(CLASS) && !entry.endsWith("/") && !entry.startsWith("META-INF/")) {
                RuntimeResourceAccess.addResource(getClass().getModule(), entry);
            }
        }
    }

    private static List<Class<?>> classes(FeatureAccess access) {
        return entries(access).stream()
                .filter(entry -> entry.startsWith("org/intergreen/") && entry.endsWith(CLASS))
                .map(entry ->
                        entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'))
                .filter(name -> !NOT_OURS.matcher(name).matches())
                .<Class<?>>map(access::findClassByName)
                .toList();
    }

    /** Quarkus puts the application's jar first. */
    private static List<String> entries(FeatureAccess access) {
        try (ZipFile jar = new ZipFile(access.getApplicationClassPath().get(0).toFile())) {
            if (jar.getEntry("org/intergreen/cli/Main.class") == null) {
                throw new IllegalStateException(jar.getName() + " is first on the class path, but is not Intergreen");
            }
            return jar.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
