package dev.vitrine.engine.lucene;

import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.text.Matcher;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** The scores of one segment's hits, added up a clause at a time and 64 documents at a time. */
final class Scores {

    private static final Comparator<Scoring.Clause> BEST_FIRST =
            Comparator.comparingInt(Scoring.Clause::points).reversed();

    private final Matches matches;
    private final Segment segment;
    private final Ranks ranks;
    private final int[] scores;

    Scores(Matches matches, FixedBitSet hits, Scoring scoring) throws IOException {
        this.matches = matches;
        segment = matches.segment();
        ranks = new Ranks(hits);
        scores = new int[ranks.size()];
        for (List<Scoring.Clause> group : scoring.groups()) {
            FixedBitSet unscored = hits.clone();
            for (Scoring.Clause clause : group.stream().sorted(BEST_FIRST).toList()) {
                FixedBitSet meeting = among(unscored, clause.condition());
                if (!segment.isNothing(meeting) && !award(clause.points(), meeting, unscored)) {
                    break;
                }
            }
        }
    }

    int of(int doc) {
        return scores[ranks.of(doc)];
    }

    /** Gives the points to the unscored hits that meet a clause, and says whether any are left. */
    private boolean award(int points, FixedBitSet meeting, FixedBitSet unscored) {
        long[] met = meeting.getBits();
        long[] open = unscored.getBits();
        long left = 0;
        for (int i = 0; i < open.length; i++) {
            for (long word = met[i] & open[i]; word != 0; word &= word - 1) {
                scores[ranks.of((i << 6) + Long.numberOfTrailingZeros(word))] += points;
            }
            open[i] &= ~met[i];
            left |= open[i];
        }
        return left != 0;
    }

    /** A set that is right for the candidates. Positions are costly, so a pair's are read for those alone. */
    private FixedBitSet among(FixedBitSet candidates, Condition condition) throws IOException {
        if (condition instanceof Condition.Finds finds && finds.matcher() instanceof Matcher.Pair pair) {
            Matcher second =
                    pair.secondIsPrefix() ? new Matcher.Prefix(pair.second(), false) : new Matcher.Form(pair.second());
            FixedBitSet withBoth = matches.within(
                    candidates,
                    List.of(
                            new Condition.Finds(finds.field(), new Matcher.Form(pair.firstStem())),
                            new Condition.Finds(finds.field(), second)));
            return segment.isNothing(withBoth) ? withBoth : matches.text().among(withBoth, finds);
        }
        return matches.of(condition);
    }
}
