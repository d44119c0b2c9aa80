package dev.vitrine.bench;

/** A stretch of time that has begun. */
final class Countdown {

    private final long start = System.nanoTime();
    private final double seconds;

    Countdown(double seconds) {
        this.seconds = seconds;
    }

    double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** It is over early for a thread that was interrupted. */
    boolean isRunning() {
        return elapsedSeconds() < seconds && !Thread.currentThread().isInterrupted();
    }
}
