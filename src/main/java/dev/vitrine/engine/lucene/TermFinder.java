package dev.vitrine.engine.lucene;

import dev.vitrine.query.engine.Deadline;
import dev.vitrine.text.Folding;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Typos;
import dev.vitrine.text.ValuePattern;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** Finds terms in the dictionary of one field of one segment, by their {@link Spellings}. No expansion is capped. */
final class TermFinder {

    private record Block(String field, BytesRef from) {}

    private interface Sieve {
        void sift(Vocabulary block, Vocabulary.Visitor found) throws IOException;
    }

    private static final int BLOCK_SIZE = 8192;

    private final Segment segment;
    private final String field;
    private final Deadline deadline;
    private final TermsEnum cursor;

    TermFinder(Segment segment, String field, Deadline deadline) throws IOException {
        this.segment = segment;
        this.field = field;
        this.deadline = deadline;
        cursor = Terms.getTerms(segment.reader(), field).iterator();
    }

    TermSet derived(char marker, String text) {
        return exactly(marker + text);
    }

    TermSet derivedStarting(char marker, String text) {
        return starting(marker + text);
    }

    TermSet spelled(String text, boolean caseSensitive) {
        if (!caseSensitive) {
            return exactly(text).and(starting(text + Spellings.EXACT));
        }
        String folded = Folding.of(text, false);
        return exactly(folded.equals(text) ? text : folded + Spellings.EXACT + text);
    }

    TermSet withStem(String stem) {
        return spelled(stem, false).and(derived(Spellings.STEM, stem));
    }

    TermSet withPrefix(String text, boolean caseSensitive) {
        return caseSensitive
                ? keeping(starting(Folding.of(text, false)), true, spelling -> spelling.startsWith(text))
                : starting(text);
    }

    TermSet withSuffix(String text, boolean caseSensitive) {
        return holding(text, caseSensitive, spelling -> spelling.endsWith(text));
    }

    TermSet holding(String text, boolean caseSensitive) {
        return holding(text, caseSensitive, spelling -> spelling.contains(text));
    }

    /** Sifting the dictionary by letters takes a nanosecond a term, far less than building an automaton would. */
    TermSet near(Matcher.Typo typo) {
        return sifted(
                (block, found) -> block.findAlike(typo.text(), typo.edits(), found),
                term -> Typos.between(typo.text(), Spellings.of(term, false), typo.edits()) <= typo.edits());
    }

    private TermSet exactly(String term) {
        return visitor -> {
            if (cursor.seekExact(new BytesRef(term))) {
                visitor.accept(cursor);
            }
        };
    }

    private TermSet starting(String text) {
        return visitor -> {
            BytesRef prefix = new BytesRef(text);
            BytesRef term = cursor.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : cursor.term();
            for (; term != null && StringHelper.startsWith(term, prefix); term = cursor.next()) {
                visitor.accept(cursor);
            }
        };
    }

    private static TermSet keeping(TermSet terms, boolean caseSensitive, Predicate<String> test) {
        return visitor -> terms.forEach(term -> {
            if (test.test(Spellings.of(term.term(), caseSensitive))) {
                visitor.accept(term);
            }
        });
    }

    /** The terms that hold the text and whose spelling passes the test. */
    private TermSet holding(String text, boolean caseSensitive, Predicate<String> test) {
        return sifted(
                (block, found) -> block.find(ValuePattern.Where.ANYWHERE, text, found),
                term -> test.test(Spellings.of(term, caseSensitive)));
    }

    /** Goes through the whole dictionary with a fast sieve, and tests what that lets through. */
    private TermSet sifted(Sieve sieve, Predicate<BytesRef> test) {
        return visitor -> {
            BytesRef from = Spellings.FIRST_TOKEN;
            while (true) {
                deadline.check();
                Vocabulary block = blockAfter(from);
                sieve.sift(block, entry -> {
                    BytesRef term = block.entry(entry);
                    if (test.test(term) && cursor.seekExact(term)) {
                        visitor.accept(cursor);
                    }
                });
                if (block.size() < BLOCK_SIZE) {
                    return;
                }
                from = block.entry(BLOCK_SIZE - 1);
            }
        };
    }

    private Vocabulary blockAfter(BytesRef from) throws IOException {
        Block key = new Block(field, from);
        Vocabulary block = segment.cache().get(segment, key, Vocabulary.class);
        if (block == null) {
            Vocabulary.Builder entries = new Vocabulary.Builder();
            BytesRef term = switch (cursor.seekCeil(from)) {
                case END -> null;
                case FOUND -> cursor.next();
                case NOT_FOUND -> cursor.term();
            };
            for (; term != null && entries.size() < BLOCK_SIZE; term = cursor.next()) {
                entries.add(term, Letters.of(term.bytes, term.offset, Spellings.foldedLength(term)));
            }
            block = entries.build();
            segment.cache().put(segment, key, block);
        }
        return block;
    }
}
