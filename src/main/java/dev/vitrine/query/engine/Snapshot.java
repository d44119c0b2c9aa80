package dev.vitrine.query.engine;

import java.util.List;

/** An index at one moment, for one search on one thread. */
public interface Snapshot extends AutoCloseable {

    /** For each condition, whether any record meets it. */
    List<Boolean> probe(List<Condition> conditions);

    Answer answer(Plan plan);

    @Override
    void close();
}
