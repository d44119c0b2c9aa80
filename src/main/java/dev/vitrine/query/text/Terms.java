package dev.vitrine.query.text;

import dev.vitrine.query.TextQuery;
import dev.vitrine.query.engine.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A query, understood.
 *
 * @param signature that of a value which holds the wanted words and no others
 * @param length how many words such a value has; 0 if that is of no use
 */
record Terms(
        TextQuery query,
        List<Term> wanted,
        List<Term> excluded,
        @Nullable String signature,
        int length) {

    Condition condition() {
        List<Condition> each = wanted.stream().map(this::conditionOf).toList();
        List<Condition> parts = new ArrayList<>();
        if (needsAll()) {
            parts.addAll(each);
        } else {
            parts.add(Condition.any(each));
        }
        excluded.forEach(term -> parts.add(new Condition.Not(conditionOf(term))));
        return Condition.all(parts);
    }

    Condition conditionOf(Term term) {
        return term.in(query.fields());
    }

    boolean needsAll() {
        return query.match() == TextQuery.Match.ALL || wanted.size() <= 1;
    }

    List<Term> widenable() {
        return wanted.stream().filter(Term::canWiden).toList();
    }

    Terms widened() {
        return widened(term -> true);
    }

    Terms widened(Predicate<Term> which) {
        List<Term> terms = wanted.stream()
                .map(term -> which.test(term) ? term.widened() : term)
                .toList();
        return new Terms(query, terms, excluded, signature, length);
    }

    /** The same query with one wanted term. */
    Terms only(Term term) {
        return new Terms(query, List.of(term), excluded, null, 0);
    }
}
