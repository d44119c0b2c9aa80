package dev.vitrine.engine.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.text.Matcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Finds the records of one segment in which a {@link Matcher} matches. Every matcher is a row of sets of terms. */
final class TextMatches {

    private final Segment segment;
    private final Deadline deadline;
    private final Map<String, TermFinder> finders = new HashMap<>();

    TextMatches(Segment segment, Deadline deadline) {
        this.segment = segment;
        this.deadline = deadline;
    }

    FixedBitSet of(Condition.Finds finds) throws IOException {
        if (!(finds.matcher() instanceof Matcher.Substring substring)) {
            return of(rowOf(finds));
        }
        TermFinder pieces = finder(Layout.pieces(finds.field()));
        FixedBitSet inPieces = of(rowOf(substring, pieces));
        FixedBitSet inWords = of(rowOf(substring, finder(Layout.words(finds.field()))));
        if (segment.isNothing(inWords)) {
            return inPieces;
        }
        inWords.andNot(withPieces(finds.field(), pieces));
        inWords.or(inPieces);
        return inWords;
    }

    private FixedBitSet withPieces(Field field, TermFinder pieces) throws IOException {
        FixedBitSet records = segment.cache().get(segment, field, FixedBitSet.class);
        if (records == null) {
            records = documentsOf(pieces.derived(Spellings.HAS_PIECES, ""));
            segment.cache().put(segment, field, records);
        }
        return records;
    }

    private FixedBitSet of(List<TermSet> row) throws IOException {
        FixedBitSet candidates = documentsOf(row.get(0));
        if (row.size() == 1) {
            return candidates;
        }
        for (int i = 1; i < row.size() && !segment.isNothing(candidates); i++) {
            candidates.and(documentsOf(row.get(i)));
        }
        return new Adjacency(segment, candidates, deadline).of(row);
    }

    /** Matches a pair, reading the positions of these records alone. */
    FixedBitSet among(FixedBitSet candidates, Condition.Finds finds) throws IOException {
        return new Adjacency(segment, candidates, deadline).of(rowOf(finds));
    }

    /** The terms that may stand at each of the consecutive positions of a match. */
    private List<TermSet> rowOf(Condition.Finds finds) throws IOException {
        Matcher matcher = finds.matcher();
        TermFinder words = finder(Layout.words(finds.field()));
        if (matcher instanceof Matcher.Phrase phrase) {
            return phrase.words().stream()
                    .map(word -> words.spelled(word, phrase.caseSensitive()))
                    .toList();
        }
        if (matcher instanceof Matcher.Pair pair) {
            return List.of(
                    words.withStem(pair.firstStem()),
                    pair.secondIsPrefix() ? words.withPrefix(pair.second(), false) : words.withStem(pair.second()));
        }
        return List.of(termsOf(matcher, words));
    }

    private static List<TermSet> rowOf(Matcher.Substring substring, TermFinder finder) {
        List<String> pieces = substring.pieces();
        boolean caseSensitive = substring.caseSensitive();
        if (pieces.size() == 1) {
            return List.of(finder.holding(pieces.get(0), caseSensitive));
        }
        List<TermSet> row = new ArrayList<>();
        row.add(finder.withSuffix(pieces.get(0), caseSensitive));
        pieces.subList(1, pieces.size() - 1).forEach(piece -> row.add(finder.spelled(piece, caseSensitive)));
        row.add(finder.withPrefix(pieces.get(pieces.size() - 1), caseSensitive));
        return row;
    }

    private static TermSet termsOf(Matcher matcher, TermFinder words) {
        if (matcher instanceof Matcher.Word word) {
            return words.spelled(word.text(), word.caseSensitive());
        }
        if (matcher instanceof Matcher.Prefix prefix) {
            return words.withPrefix(prefix.text(), prefix.caseSensitive());
        }
        if (matcher instanceof Matcher.Form form) {
            return words.withStem(form.stem());
        }
        if (matcher instanceof Matcher.Inner inner) {
            return words.holding(inner.text(), false);
        }
        if (matcher instanceof Matcher.Typo typo) {
            return words.near(typo);
        }
        if (matcher instanceof Matcher.Opening opening) {
            return opening.isPrefix()
                    ? words.derivedStarting(Spellings.OPENING, opening.text())
                    : words.derived(Spellings.OPENING, opening.text())
                            .and(words.derived(Spellings.OPENING_STEM, opening.text()));
        }
        return words.derived(Spellings.SIGNATURE, ((Matcher.Whole) matcher).signature());
    }

    private TermFinder finder(String field) throws IOException {
        TermFinder finder = finders.get(field);
        if (finder == null) {
            finder = new TermFinder(segment, field, deadline);
            finders.put(field, finder);
        }
        return finder;
    }

    private FixedBitSet documentsOf(TermSet terms) throws IOException {
        Union union = new Union();
        terms.forEach(union);
        return union.bits;
    }

    private final class Union implements TermSet.Visitor {

        private FixedBitSet bits = segment.nothing();
        private @Nullable PostingsEnum reusable;
        private int terms;

        @Override
        public void accept(TermsEnum term) throws IOException {
            if (terms++ % 256 == 0) {
                deadline.check();
                bits = segment.isNothing(bits) ? segment.newBits() : bits;
            }
            PostingsEnum postings = term.postings(reusable, PostingsEnum.NONE);
            long[] words = bits.getBits();
            for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
                words[doc >> 6] |= 1L << doc;
            }
            reusable = postings;
        }
    }
}
