package dev.vitrine.query.text;

import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A catalog's synonyms, looked up in any form and however they are spaced: "flat screens" is "flatscreen". */
final class Synonyms {

    private final Analyzer analyzer;
    private final Map<String, List<Typed>> byKey = new HashMap<>();
    private final int mostWords;

    Synonyms(List<List<String>> groups, Analyzer analyzer) {
        this.analyzer = analyzer;
        int most = 0;
        for (List<String> group : groups) {
            List<Typed> members = group.stream()
                    .flatMap(member -> Typed.in(new Run(member, 0, true, false), analyzer).stream())
                    .toList();
            for (Typed member : members) {
                most = Math.max(most, member.parts().size());
                List<Typed> others = byKey.computeIfAbsent(keyOf(List.of(member)), key -> new ArrayList<>());
                members.stream().filter(other -> !other.equals(member)).forEach(others::add);
            }
        }
        this.mostWords = most;
    }

    /** What may stand for the word at this index, alone or together with its neighbours. */
    List<Typed> at(List<Typed> words, int index) {
        List<Typed> found = new ArrayList<>();
        for (int from = Math.max(0, index - mostWords + 1); from <= index; from++) {
            for (int to = index + 1; to <= Math.min(words.size(), from + mostWords); to++) {
                List<Typed> stretch = words.subList(from, to);
                if (stretch.stream().noneMatch(word -> word.run().isQuoted())) {
                    found.addAll(byKey.getOrDefault(keyOf(stretch), List.of()));
                }
            }
        }
        return found;
    }

    private String keyOf(List<Typed> words) {
        StringBuilder key = new StringBuilder();
        for (Typed word : words) {
            key.append(word.letters());
            word.symbols().stream().map(Token::folded).forEach(key::append);
        }
        return analyzer.stem(key.toString());
    }
}
