package dev.vitrine.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Samples a server's live heap through a run, and judges whether it stays level. */
final class HeapWatch {

    private static final int SAMPLES = 12;
    private static final double ALLOWED_GROWTH = 1.1;

    /** For requests in flight at the moment of a sample. */
    private static final double SLACK_MEGABYTES = 4;

    private final List<Double> megabytes = new ArrayList<>();

    void watch(VitrineProcess server, double seconds) throws IOException, InterruptedException {
        Countdown countdown = new Countdown(seconds);
        for (int sample = 1; sample <= SAMPLES; sample++) {
            double due = seconds * sample / (SAMPLES + 1);
            Thread.sleep((long) Math.max(0, (due - countdown.elapsedSeconds()) * 1000));
            megabytes.add(server.liveHeapMegabytes());
        }
    }

    /** Caches fill in the first third. After that, the low point of a third is what the server holds on to. */
    void verify() {
        double middle = Collections.min(megabytes.subList(SAMPLES / 3, 2 * SAMPLES / 3));
        double last = Collections.min(megabytes.subList(2 * SAMPLES / 3, SAMPLES));
        if (last > middle * ALLOWED_GROWTH + SLACK_MEGABYTES) {
            throw new IllegalStateException("The heap keeps growing. " + this);
        }
    }

    @Override
    public String toString() {
        return "Live heap in MB: " + megabytes.stream().map(Math::round).toList();
    }
}
