package dev.vitrine.query;

import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Tally;
import java.util.List;
import java.util.function.Function;

/** What an engine must count for one part of a facet, and how that part's answer follows from the counts. */
record FacetPlan<R>(List<Tally<?>> tallies, Function<Answer, R> reading) {

    static <T, R> FacetPlan<R> of(Tally<T> tally, Function<T, R> reading) {
        return new FacetPlan<>(List.of(tally), answer -> reading.apply(answer.resultOf(tally)));
    }
}
