package dev.vitrine.graphql.live;

import dev.vitrine.catalog.Refusal;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One question, its newest answer, and who waits for it. Changes that come close together cost one search. */
final class LiveQuery {

    /** The least time between two searches. After a quiet spell, a change is sent at once. */
    private static final Duration PACE = Duration.ofMillis(100);

    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Supplier<State> answer;
    private final LongSupplier changeCount;
    private final Threads threads;
    private final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean isScheduled = new AtomicBoolean();
    private volatile @Nullable State state;
    private volatile long answeredAtCount = -1;
    private volatile long answeredAtNanos;

    LiveQuery(Supplier<State> answer, LongSupplier changeCount, Threads threads) {
        this.answer = answer;
        this.changeCount = changeCount;
        this.threads = threads;
    }

    Object latest() {
        return Objects.requireNonNull(state).value();
    }

    long size() {
        State kept = state;
        return kept == null ? 0 : kept.size();
    }

    void add(Subscriber subscriber) {
        subscribers.add(subscriber);
    }

    void remove(Subscriber subscriber) {
        subscribers.remove(subscriber);
    }

    boolean hasSubscribers() {
        return !subscribers.isEmpty();
    }

    /** Searches, unless the catalog is as it was at the last search. */
    synchronized void refresh() {
        long count = changeCount.getAsLong();
        if (count == answeredAtCount) {
            return;
        }
        State fresh = answer.get();
        answeredAtCount = count;
        answeredAtNanos = System.nanoTime();
        if (!fresh.equals(state)) {
            state = fresh;
            subscribers.forEach(Subscriber::wake);
        }
    }

    void refreshSoon() {
        if (changeCount.getAsLong() != answeredAtCount) {
            schedule(PACE.minusNanos(System.nanoTime() - answeredAtNanos));
        }
    }

    /** Completes each subscription, or fails it. */
    void end(@Nullable Throwable failure) {
        subscribers.forEach(subscriber -> subscriber.end(failure));
    }

    private void schedule(Duration delay) {
        if (isScheduled.compareAndSet(false, true)) {
            threads.search(delay, this::refreshInBackground);
        }
    }

    /** An engine that is away comes back, so its subscribers keep their last state meanwhile. */
    private void refreshInBackground() {
        isScheduled.set(false);
        try {
            if (hasSubscribers()) {
                refresh();
            }
        } catch (RuntimeException e) {
            if (e instanceof Refusal refusal && refusal.code() == Refusal.Code.UNAVAILABLE) {
                schedule(RETRY);
            } else {
                end(e);
            }
        }
    }
}
