package dev.vitrine.query;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Place;
import dev.vitrine.query.engine.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of an order that paging arguments ask for. An engine only reads forwards from one place, so {@code last}
 * reads the reversed order, and the far cursor is applied here.
 */
final class Window {

    record Slice(List<Answer.Hit> hits, boolean hasPrevious, boolean hasNext) {}

    private static final int DEFAULT_SIZE = 20;

    private final Ordering ordering;
    private final boolean backwards;
    private final int size;
    private final int keptAtEnd;
    private final int skip;
    private final @Nullable Place start;
    private final @Nullable Place end;

    Window(Paging paging, Ordering ordering, QueryLimits limits) {
        check("first", paging.first(), limits.pageSize());
        check("last", paging.last(), limits.pageSize());
        check("offset", paging.offset(), Integer.MAX_VALUE);
        this.ordering = ordering;
        skip = Objects.requireNonNullElse(paging.offset(), 0);
        if (paging.offset() != null && (paging.after() != null || paging.before() != null || paging.last() != null)) {
            throw Refusal.badInput(
                    "`offset` does not combine with `after`, `before` or `last`. Page by one or the other.");
        }
        backwards = paging.first() == null && paging.last() != null;
        size = Objects.requireNonNullElse(backwards ? paging.last() : paging.first(), DEFAULT_SIZE);
        keptAtEnd = Objects.requireNonNullElse(paging.last(), size);
        Place after = ordering.placeOf("after", paging.after());
        Place before = ordering.placeOf("before", paging.before());
        start = backwards ? before : after;
        end = backwards ? after : before;
    }

    private static void check(String argument, @Nullable Integer value, int most) {
        if (value != null && value < 0) {
            throw Refusal.badInput("`%s` is %d. Give 0 or more.".formatted(argument, value));
        }
        if (value != null && value > most) {
            throw Refusal.limitExceeded("`%s` is %d, and a page holds at most %d records. Ask for several pages."
                    .formatted(argument, value, most));
        }
    }

    List<Sort> order() {
        return backwards ? ordering.sorts().stream().map(Sort::reversed).toList() : ordering.sorts();
    }

    @Nullable
    Place start() {
        return start;
    }

    int skip() {
        return skip;
    }

    /** One more than the page, to tell whether another follows. */
    int limit() {
        return size + 1;
    }

    Slice slice(Answer answer) {
        List<Answer.Hit> read = answer.hits();
        int to = 0;
        while (to < Math.min(size, read.size()) && isBeforeEnd(read.get(to))) {
            to++;
        }
        int from = Math.max(0, to - keptAtEnd);
        boolean hasBehind = answer.hasEarlier() || from > 0 || (skip > 0 && answer.total() > 0);
        boolean hasAhead = to < read.size();
        List<Answer.Hit> hits = new ArrayList<>(read.subList(from, to));
        if (backwards) {
            Collections.reverse(hits);
            return new Slice(hits, hasAhead, hasBehind);
        }
        return new Slice(hits, hasBehind, hasAhead);
    }

    private boolean isBeforeEnd(Answer.Hit hit) {
        return end == null || (backwards ? ordering.compare(hit, end) > 0 : ordering.compare(hit, end) < 0);
    }
}
