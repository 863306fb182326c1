package org.intergreen.image;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeClassInitialization;
import org.graalvm.nativeimage.hosted.RuntimeJNIAccess;
import org.graalvm.nativeimage.hosted.RuntimeReflection;
import org.graalvm.nativeimage.hosted.RuntimeResourceAccess;

/**
 * Tells the image builder about the libraries that have no Quarkus extension here. SQLite's driver brings its own
 * feature. SnakeYAML's parser and Qute's default resolvers use no reflection.
 */
public final class LibraryFeature implements Feature {
    private static final Map<String, String> SERIAL_FOLDERS = Map.of("amd64", "x86_64", "aarch64", "armv8_64");

    /** What SWIG's wrappers and jSerialComm throw from native code. */
    private static final List<Class<?>> THROWN = List.of(
            Exception.class,
            RuntimeException.class,
            IOException.class,
            ArithmeticException.class,
            IllegalArgumentException.class,
            IllegalStateException.class,
            IndexOutOfBoundsException.class,
            NullPointerException.class,
            OutOfMemoryError.class,
            UnknownError.class);

    @Override
    public String getDescription() {
        return "Registers what OR-Tools, SNMP4J, jSerialComm and picocli need";
    }

    @Override
    public void afterRegistration(AfterRegistrationAccess access) {
        // These load native code, or draw request numbers and salts, in static initialisers.
        RuntimeClassInitialization.initializeAtRunTime(
                "com.google.ortools", "com.google.protobuf", "com.fazecast", "org.snmp4j");
    }

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        try {
            for (Class<?> thrown : THROWN) {
                RuntimeJNIAccess.register(thrown);
                RuntimeJNIAccess.register(thrown.getConstructor(String.class));
            }
            picocli(access);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        orTools(access);
        serial(access);
        snmp(access);
        // The XML parser's complaints about a damaged file.
        RuntimeResourceAccess.addResourceBundle(
                XMLInputFactory.class.getModule(), "com.sun.org.apache.xerces.internal.impl.msg.XMLMessages");
    }

    private static void picocli(FeatureAccess access) throws NoSuchMethodException {
        Members.reflect(find(access, "picocli.CommandLine$AutoHelpMixin"));
        // It still runs on Java 5, so it finds newer types by name.
        RuntimeReflection.register(Path.class, Paths.class);
        RuntimeReflection.register(Paths.class.getMethod("get", String.class, String[].class));
    }

    /** Models and answers cross as bytes, so protobuf needs no reflection unless a message is printed. */
    private static void orTools(FeatureAccess access) {
        Class<?> bridge = find(access, "com.google.ortools.sat.mainJNI");
        RuntimeJNIAccess.register(bridge, find(access, "com.google.ortools.sat.SolutionCallback"));
        Arrays.stream(bridge.getDeclaredMethods())
                .filter(method -> method.getName().startsWith("SwigDirector_"))
                .forEach(RuntimeJNIAccess::register);
    }

    private static void serial(FeatureAccess access) {
        Class<?> port = find(access, "com.fazecast.jSerialComm.SerialPort");
        Members.shareWithJni(port);
        String arch = System.getProperty("os.arch");
        String folder = Objects.requireNonNull(SERIAL_FOLDERS.get(arch), "no serial library for " + arch);
        RuntimeResourceAccess.addResource(port.getModule(), "Linux/" + folder + "/libjSerialComm.so");
    }

    /** A value of a rare type makes SNMP4J load its table of all types. Security protocols are made by our own code. */
    private static void snmp(FeatureAccess access) {
        RuntimeResourceAccess.addResource(
                find(access, "org.snmp4j.smi.Variable").getModule(), "org/snmp4j/smi/smisyntaxes.properties");
        for (String name :
                "Integer32 BitString OctetString Null OID IpAddress Counter32 Gauge32 TimeTicks Opaque Counter64"
                        .split(" ", -1)) {
            Class<?> syntax = find(access, "org.snmp4j.smi." + name);
            RuntimeReflection.register(syntax);
            RuntimeReflection.register(syntax.getConstructors());
        }
    }

    private static Class<?> find(FeatureAccess access, String name) {
        return Objects.requireNonNull(access.findClassByName(name), name + " has gone from its library");
    }
}
