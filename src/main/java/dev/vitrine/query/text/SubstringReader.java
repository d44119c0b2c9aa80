package dev.vitrine.query.text;

import dev.vitrine.query.TextQuery;
import dev.vitrine.query.text.Term.Start;
import dev.vitrine.query.text.Way.Fit;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Span;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.List;

/** Reads one query in {@code SUBSTRING} mode, in which a minus is a character like any other. */
record SubstringReader(TextQuery query, Analyzer analyzer) {

    Terms read() {
        List<Term> terms = new ArrayList<>();
        for (Run run : Run.split(query.query(), false)) {
            if (!analyzer.pieces(run.text()).isEmpty()) {
                terms.add(term(run));
            }
        }
        if (terms.isEmpty()) {
            terms.add(term(new Run(query.query(), 0, true, false)));
        }
        return new Terms(query, terms, List.of(), analyzer.signature(analyzer.words(query.query())), 0);
    }

    private Term term(Run run) {
        boolean caseSensitive = query.caseSensitive();
        Span place = new Span(run.start(), run.start() + run.text().length());
        List<String> pieces = analyzer.pieces(run.text()).stream()
                .map(piece -> piece.spelling(caseSensitive))
                .toList();
        Matcher substring = new Matcher.Substring(pieces, caseSensitive);
        // Folding leaves nothing of an accent on its own, and that is found nowhere.
        List<Way> ways = pieces.isEmpty() ? List.of() : List.of(Way.of(Fit.INSIDE, substring));
        List<Token> words = new Typed(run, analyzer.words(run.text())).parts();
        if (words.isEmpty()) {
            return new Term(place, ways, List.of(), List.of(), List.of(), List.of());
        }
        List<Way> closer = new ArrayList<>();
        closer.add(Way.of(Fit.WORD, substring, Spellings.phrase(words, caseSensitive)));
        Token first = words.get(0);
        if (words.size() == 1) {
            closer.add(Way.of(Fit.NEAR, substring, new Matcher.Prefix(first.spelling(caseSensitive), caseSensitive)));
        }
        List<String> ends = List.of(words.get(words.size() - 1).stem());
        return new Term(place, ways, closer, List.of(), List.of(new Start(first.folded(), true)), ends);
    }
}
