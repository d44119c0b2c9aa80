package dev.vitrine.query.text;

import dev.vitrine.query.TextQuery;
import dev.vitrine.query.text.Term.Start;
import dev.vitrine.query.text.Way.Fit;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads one query in {@code WORDS} mode. */
final class WordReader {

    /** Synonyms that count as standing side by side. Each one multiplies the pairs to look for. */
    private static final int MOST_ADJACENT_SYNONYMS = 3;

    private final TextQuery query;
    private final Analyzer analyzer;
    private final Synonyms synonyms;
    private final List<Typed> wanted = new ArrayList<>();
    private final List<Typed> excluded = new ArrayList<>();

    WordReader(TextQuery query, Analyzer analyzer, Synonyms synonyms) {
        this.query = query;
        this.analyzer = analyzer;
        this.synonyms = synonyms;
        for (Run run : Run.split(query.query(), true)) {
            (run.isExcluded() ? excluded : wanted).addAll(Typed.in(run, analyzer));
        }
    }

    boolean hasWords() {
        return !wanted.isEmpty() || !excluded.isEmpty();
    }

    Terms read() {
        List<Term> terms = new ArrayList<>();
        List<Token> words = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Typed typed = wanted.get(i);
            boolean isPrefix = query.prefix() && i == wanted.size() - 1 && canBeUnfinished(typed);
            terms.add(term(typed, synonymsAt(wanted, i), isPrefix, widerWaysAt(i)));
            words.addAll(typed.tokens());
        }
        List<Term> exclusions = excluded.stream().map(this::exclusion).toList();
        int length = wanted.stream().mapToInt(typed -> typed.parts().size()).sum();
        return new Terms(query, terms, exclusions, analyzer.signature(words), length);
    }

    private Term term(Typed typed, List<Typed> alternatives, boolean isPrefix, List<Way> wider) {
        List<Way> exact = Spellings.exact(typed, query.caseSensitive());
        List<Way> forms = isLiteral(typed) ? List.of() : Spellings.forms(typed);
        Set<Way> ways = new LinkedHashSet<>(forms.isEmpty() ? exact : forms);
        List<Way> closer = new ArrayList<>(forms.isEmpty() ? List.of() : exact);
        if (isPrefix) {
            ways.addAll(Spellings.prefixes(typed, query.caseSensitive()));
        }
        alternatives.forEach(other -> Spellings.inAnyForm(other).forEach(way -> ways.add(way.as(Fit.NEAR))));
        List<Start> starts = startsOf(typed, alternatives, isPrefix);
        List<String> ends = endsOf(typed, alternatives);
        if (typed.symbols().isEmpty()) {
            return new Term(typed.place(), List.copyOf(ways), closer, wider, starts, ends);
        }
        // "C" is found for "C++", but as if it had a typo, so that no finer rule can put it first.
        List<Way> bare = ways.stream().map(way -> way.withTypos(1)).toList();
        ways.clear();
        ways.addAll(bare);
        ways.add(withSymbols(typed, exact.get(0)));
        return new Term(typed.place(), List.copyOf(ways), List.of(), List.of(), starts, ends);
    }

    /** Excluding "C++" leaves "C" in. */
    private Term exclusion(Typed typed) {
        Term term = term(typed, synonymsAt(List.of(typed), 0), false, List.of());
        List<Way> ways = term.ways().stream().filter(way -> way.typos() == 0).toList();
        return new Term(term.place(), ways, List.of(), List.of(), List.of(), List.of());
    }

    private Way withSymbols(Typed typed, Way bare) {
        List<Matcher> matchers = new ArrayList<>(bare.matchers());
        for (Token word : typed.symbols()) {
            matchers.add(new Matcher.Word(word.spelling(query.caseSensitive()), query.caseSensitive()));
        }
        return new Way(matchers, Fit.WORD, 0);
    }

    private List<Way> widerWaysAt(int index) {
        Typed typed = wanted.get(index);
        if (query.typos() == TextQuery.Typos.NEVER || isLiteral(typed)) {
            return List.of();
        }
        List<Way> ways = new ArrayList<>();
        for (int second = Math.max(1, index); second <= Math.min(index + 1, wanted.size() - 1); second++) {
            ways.addAll(Widening.asOneWord(wanted.get(second - 1), wanted.get(second), analyzer));
        }
        ways.addAll(Widening.of(typed));
        return ways;
    }

    private List<Typed> synonymsAt(List<Typed> words, int index) {
        return query.caseSensitive() ? List.of() : synonyms.at(words, index);
    }

    private boolean isLiteral(Typed typed) {
        return query.caseSensitive() || typed.run().isQuoted();
    }

    private static boolean canBeUnfinished(Typed typed) {
        return !typed.run().isQuoted() && !typed.isUnspaced() && typed.symbols().isEmpty();
    }

    private static List<Start> startsOf(Typed typed, List<Typed> alternatives, boolean isPrefix) {
        Set<Start> starts = new LinkedHashSet<>();
        Token first = typed.parts().get(0);
        boolean startsUnfinished = isPrefix && typed.parts().size() == 1;
        if (startsUnfinished) {
            starts.add(new Start(first.folded(), true));
        }
        if (!startsUnfinished || !first.stem().equals(first.folded())) {
            starts.add(new Start(first.stem(), false));
        }
        alternatives.stream()
                .limit(MOST_ADJACENT_SYNONYMS)
                .forEach(other -> starts.add(new Start(other.parts().get(0).stem(), false)));
        return List.copyOf(starts);
    }

    private static List<String> endsOf(Typed typed, List<Typed> alternatives) {
        Set<String> ends = new LinkedHashSet<>();
        ends.add(typed.lastPart().stem());
        alternatives.stream()
                .limit(MOST_ADJACENT_SYNONYMS)
                .forEach(other -> ends.add(other.lastPart().stem()));
        return List.copyOf(ends);
    }
}
