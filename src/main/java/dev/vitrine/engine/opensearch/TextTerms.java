package dev.vitrine.engine.opensearch;

import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The terms of one searched field of one record, for {@link MatcherQueries} to find. */
final class TextTerms {

    /** Takes a position that no phrase can cross. No word holds a space, so it is three edits away from any. */
    private static final String GAP = "   ";

    private final Analyzer analyzer;
    private final Map<TextPart, Collection<String>> terms = new EnumMap<>(TextPart.class);

    TextTerms(Analyzer analyzer) {
        this.analyzer = analyzer;
    }

    void add(String value) {
        List<Token> words = analyzer.words(value);
        List<Token> placed =
                words.stream().filter(word -> word.position() != Token.JOINED).toList();
        List<Token> pieces = analyzer.pieces(value);
        for (boolean caseSensitive : List.of(false, true)) {
            addWords(words, placed, caseSensitive);
            addPieces(pieces, caseSensitive);
        }
        words.forEach(word -> add(TextPart.STEMS, word.stem()));
        addNeighbours(placed);
        analyzer.signatures(words).forEach(signature -> add(TextPart.SIGNATURE, signature));
    }

    void forEach(BiConsumer<TextPart, Collection<String>> action) {
        terms.forEach(action);
    }

    private void addWords(List<Token> words, List<Token> placed, boolean caseSensitive) {
        TextPart part = TextPart.words(caseSensitive);
        if (terms.containsKey(part)) {
            add(part, GAP);
        }
        placed.forEach(word -> add(part, word.spelling(caseSensitive)));
        for (Token word : words) {
            if (word.position() == Token.JOINED) {
                add(part, GAP);
                add(part, word.spelling(caseSensitive));
            }
        }
    }

    private void addNeighbours(List<Token> placed) {
        if (!placed.isEmpty()) {
            add(TextPart.FIRST_STEM, placed.get(0).stem());
            add(TextPart.FIRST_WORD, placed.get(0).folded());
        }
        for (int i = 1; i < placed.size(); i++) {
            String before = placed.get(i - 1).stem();
            add(TextPart.STEM_PAIRS, TextPart.pair(before, placed.get(i).stem()));
            add(TextPart.WORD_PAIRS, TextPart.pair(before, placed.get(i).folded()));
        }
    }

    private void addPieces(List<Token> pieces, boolean caseSensitive) {
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            Token piece = pieces.get(i);
            add(TextPart.pieces(caseSensitive), piece.spelling(caseSensitive));
            if (i > 0) {
                // The stretches of one long piece are not neighbours.
                run.append(piece.position() == pieces.get(i - 1).position() ? '\n' : ' ');
            }
            run.append(piece.spelling(caseSensitive));
        }
        if (pieces.size() > 1) {
            Texts.windows(run.toString()).forEach(window -> add(TextPart.runs(caseSensitive), window));
        }
    }

    private void add(TextPart part, String term) {
        terms.computeIfAbsent(part, unused -> part.hasPositions() ? new ArrayList<>() : new LinkedHashSet<>())
                .add(term);
    }
}
