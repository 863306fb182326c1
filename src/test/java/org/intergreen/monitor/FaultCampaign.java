package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.intergreen.cli.Product;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.site.Connection.Protocol;

/**
 * Breaks real processes and wires at random moments, and judges the emulator's own record. It measures real time, so it
 * is a benchmark: {@code benchmarks/faults.sh} runs it.
 */
final class FaultCampaign implements Callable<Void> {
    private enum Fault {
        GATEWAY_KILLED,
        GATEWAY_STOPPED,
        MONITOR_STOPPED,
        LINK_CUT,
        DISK_FULL,
        LAMP_STUCK,
        MONITOR_KILLED
    }

    private static final List<Map.Entry<String, Protocol>> RIGS = List.of(
            Map.entry("european", Protocol.MODBUS),
            Map.entry("tee", Protocol.MODBUS),
            Map.entry("tee", Protocol.MODBUS),
            Map.entry("tee", Protocol.SNMP),
            Map.entry("tee", Protocol.MODBUS),
            Map.entry("eight-phase", Protocol.SNMP),
            Map.entry("tee", Protocol.PMPP));

    /** Long enough for a late fallback to be measured rather than missed. */
    private static final int LOST_FOR_MS = 3500;

    /** What all the rigs have measured, in milliseconds. */
    private static final Map<String, LongSummaryStatistics> FIGURES = new TreeMap<>();

    private final FaultRig rig;
    private final Random random;
    private final int faults;
    private final boolean onlyGateway;
    private final Phaser load;

    private FaultCampaign(FaultRig rig, long seed, int faults, boolean onlyGateway, Phaser load) {
        this.rig = rig;
        this.random = new Random(seed);
        this.faults = faults;
        this.onlyGateway = onlyGateway;
        this.load = load;
    }

    /**
     * Takes a folder for the records, one with a small disk {@code rigN} for each rig, faults a rig, seconds of load, a
     * seed, and how many rigs. With {@code release} for that number, the PMPP rig runs alone and only loses its gateway.
     */
    public static void main(String[] args) throws Exception {
        boolean onlyGateway = args[5].equals("release");
        List<Map.Entry<String, Protocol>> chosen = onlyGateway
                ? RIGS.stream().filter(rig -> rig.getValue() == Protocol.PMPP).toList()
                : RIGS.stream().limit(Integer.parseInt(args[5])).toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        Phaser load = new Phaser(chosen.size() + 1);
        List<Future<Void>> rigs = new ArrayList<>();
        for (int i = 0; i < chosen.size(); i++) {
            FaultRig rig = new FaultRig(
                    chosen.get(i).getKey(),
                    chosen.get(i).getValue(),
                    Path.of(args[0], "rig" + i),
                    Path.of(args[1], "rig" + i, "state"));
            Runtime.getRuntime().addShutdownHook(new Thread(rig::close));
            rig.goLive();
            rigs.add(threads.submit(new FaultCampaign(
                    rig, Long.parseLong(args[4]) * 100 + i, Integer.parseInt(args[2]), onlyGateway, load)));
        }
        load.arriveAndAwaitAdvance();
        keepEveryCoreBusy(Long.parseLong(args[3]));
        load.arriveAndAwaitAdvance();

        int exit = 0;
        for (Future<Void> rig : rigs) {
            try {
                rig.get();
            } catch (ExecutionException e) {
                e.getCause().printStackTrace();
                exit = 1;
            }
        }
        FIGURES.forEach((name, ms) -> System.out.println(name + ": " + ms.getCount()
                + (ms.getMax() == 0 && ms.getMin() == 0
                        ? ""
                        : ", from " + ms.getMin() + " to " + ms.getMax() + " ms")));
        System.exit(exit);
    }

    private static void keepEveryCoreBusy(long seconds) throws Exception {
        List<Process> loops = new ArrayList<>();
        // To timeout, 0 means for ever.
        for (int i = 0; seconds > 0 && i < Runtime.getRuntime().availableProcessors(); i++) {
            loops.add(new ProcessBuilder("timeout", Long.toString(seconds), "sh", "-c", "while :; do :; done").start());
        }
        for (Process loop : loops) {
            loop.waitFor();
        }
    }

    @Override
    public Void call() throws Exception {
        try {
            List<Fault> round = new ArrayList<>();
            for (int i = 0; i < faults; i++) {
                rig.await(Mode.CONTROLLING);
                if (round.isEmpty()) {
                    round.addAll(newRound());
                }
                strike(round.remove(0));
                if (onlyGateway && i % 2 == 1) {
                    // A new monitor is in control sooner than a doubled healthy spell ends.
                    rig.killMonitor();
                }
            }
            rig.await(Mode.CONTROLLING);
            load.arriveAndAwaitAdvance();
            long loadedMs = System.currentTimeMillis();
            load.arriveAndAwaitAdvance();
            rig.await(Mode.CONTROLLING);
            judge(loadedMs);
            return null;
        } catch (Exception | AssertionError e) {
            load.arriveAndDeregister();
            System.err.println(rig + " failed: " + e);
            throw new AssertionError(rig + " failed", e);
        }
    }

    private List<Fault> newRound() {
        if (onlyGateway) {
            return List.of(Fault.GATEWAY_STOPPED, Fault.GATEWAY_STOPPED, Fault.GATEWAY_STOPPED, Fault.GATEWAY_KILLED);
        }
        List<Fault> round = new ArrayList<>(List.of(Fault.values()));
        // A new monitor forgets the doubled waits, so the two faults that kill it are kept apart.
        round.removeAll(List.of(Fault.MONITOR_KILLED, Fault.DISK_FULL));
        Collections.shuffle(round, random);
        round.add(2, Fault.DISK_FULL);
        round.add(Fault.MONITOR_KILLED);
        return round;
    }

    private void strike(Fault fault) throws Exception {
        Thread.sleep(1000 + random.nextInt(6000));
        if (fault != Fault.LAMP_STUCK && random.nextBoolean()) {
            while (!rig.record().last().aspects().contains("yellow")) {
                Thread.sleep(100);
            }
            Thread.sleep(random.nextInt(1800));
        }
        boolean inYellow = rig.record().last().aspects().contains("yellow");
        System.err.println(Instant.now() + " " + rig + ": " + fault + (inYellow ? " in a yellow" : ""));
        switch (fault) {
            case GATEWAY_KILLED -> {
                loseGateway("KILL", LOST_FOR_MS);
                rig.restartGateway();
            }
            case GATEWAY_STOPPED -> {
                loseGateway("STOP", LOST_FOR_MS + (onlyGateway ? 0 : random.nextInt(12_000)));
                Product.signal("CONT", rig.gateway.process.toHandle());
            }
            case MONITOR_STOPPED -> {
                Product.signal("STOP", rig.monitor);
                // As many around the watchdog's time as well beyond it.
                Thread.sleep(200 + random.nextInt(random.nextBoolean() ? 1300 : 8000));
                Product.signal("CONT", rig.monitor);
            }
            case MONITOR_KILLED -> rig.killMonitor();
            case LINK_CUT -> rig.cutLink(200 + random.nextInt(6000));
            case DISK_FULL -> fillDisk();
            case LAMP_STUCK -> {
                stickLamp();
                mendLamp();
            }
        }
        Thread.sleep(2000);
        note("faults, " + fault, 0);
        note("faults in all", 0);
        if (inYellow) {
            note("faults in a yellow", 0);
        }
    }

    private void loseGateway(String signal, long forMs) throws Exception {
        rig.await(Mode.CONTROLLING);
        long lostMs = System.currentTimeMillis();
        Product.signal(signal, rig.gateway.process.toHandle());
        Thread.sleep(forMs);
        long fellBackMs = rig.fallbacksMs()
                .filter(atMs -> atMs >= lostMs)
                .min()
                .orElseThrow(() -> new AssertionError("no fallback within " + forMs + " ms"));
        note("fallback after SIG" + signal + " of the gateway, " + rig.protocol, fellBackMs - lostMs);
    }

    /** Control must go on, and a fault must still latch and outlive the monitor. */
    private void fillDisk() throws Exception {
        Path ballast = rig.state.resolveSibling("ballast");
        try (OutputStream out = Files.newOutputStream(ballast)) {
            for (int page = 0; page < 1 << 14; page++) {
                out.write(new byte[4096]);
            }
            throw new AssertionError(ballast + " is not on a small disk");
        } catch (IOException full) {
            Thread.sleep(8000);
        }
        rig.await(Mode.CONTROLLING);
        if (rig.protocol == Protocol.MODBUS) {
            stickLamp();
            rig.killMonitor();
            rig.await(Mode.FAILED);
        }
        Files.delete(ballast);
        if (rig.protocol == Protocol.MODBUS) {
            mendLamp();
        }
    }

    /** Welds the green of a group that is red against one that is green. */
    private void stickLamp() throws Exception {
        List<Integer> barred = List.of();
        while (barred.isEmpty()) {
            Thread.sleep(random.nextInt(200));
            List<String> now = rig.record().last().aspects();
            barred = IntStream.range(0, now.size())
                    .filter(group -> IntStream.range(0, now.size())
                            .anyMatch(other -> now.get(other).equals("green")
                                    && rig.site.intergreens().conflict(group, other)))
                    .boxed()
                    .toList();
        }
        rig.order("stuck-lamp green "
                + rig.site.group(barred.get(random.nextInt(barred.size()))).name());
        // A controller reports its outputs and not its lamps, so there the cabinet's own monitor trips.
        rig.until(
                rig.protocol == Protocol.MODBUS
                        ? Product.monitorIs("FAILED")
                        : live -> !live.at("/link/available").asBoolean(true));
    }

    private void mendLamp() throws Exception {
        Thread.sleep(5500);
        rig.clear();
        if (rig.protocol == Protocol.MODBUS) {
            assertThat(rig.record().last().failed())
                    .as("the failure mode lasts until the reset")
                    .isTrue();
            rig.reset();
        }
    }

    private void judge(long loadedMs) throws IOException {
        StreetRecord record = rig.record();
        IntStream.range(0, record.judge()).forEach(change -> note("legal changes of the lamps", 0));
        if (rig.protocol == Protocol.MODBUS) {
            record.tripsMs().forEach(ms -> note("failure mode after a conflict, MODBUS", ms));
            record.yellows()
                    .forEach(yellow -> note(
                            yellow.fromEpochMs() >= loadedMs
                                    ? "yellow's error with every core busy, MODBUS"
                                    : "yellow's error among the faults, MODBUS",
                            yellow.errorMs()));
        }
    }

    private static synchronized void note(String figure, long ms) {
        FIGURES.computeIfAbsent(figure, unused -> new LongSummaryStatistics()).accept(ms);
    }
}
