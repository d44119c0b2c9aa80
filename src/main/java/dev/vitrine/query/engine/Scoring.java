package dev.vitrine.query.engine;

import java.util.List;

/**
 * A record's score: for each group, the highest points among the clauses that it meets, all added up. It stays below
 * 2^24, so that an engine which scores in floats is exact too.
 */
public record Scoring(List<List<Clause>> groups) {

    public static final Scoring NONE = new Scoring(List.of());

    public record Clause(Condition condition, int points) {}
}
