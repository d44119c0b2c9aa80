package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.Filter;
import dev.vitrine.text.AnalyzedValue;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Span;
import dev.vitrine.text.ValuePattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what made records match, by running a search's own matchers over their values. It needs no index. */
public final class Highlighter {

    /** All that is looked for in one field. */
    private record Target(Field field, Set<Way> ways, List<ValuePattern> patterns) {}

    private static final Analyzer NO_WORDS = new Analyzer(Locale.ROOT);

    private final Catalog catalog;
    private final Analyzer analyzer;
    private final List<Target> targets = new ArrayList<>();

    /** Takes the text queries and the patterns that stand outside any {@code not}. */
    public Highlighter(Catalog catalog, List<TextPlan> texts, List<Filter.Like> likes) {
        this.catalog = catalog;
        this.analyzer = texts.isEmpty() ? NO_WORDS : texts.get(0).analyzer();
        for (Field field : catalog.allFields()) {
            Set<Way> ways = new LinkedHashSet<>();
            for (TextPlan text : texts) {
                if (text.terms().query().fields().contains(field)) {
                    text.terms().wanted().forEach(term -> ways.addAll(term.ways()));
                }
            }
            List<ValuePattern> patterns = likes.stream()
                    .filter(like -> like.field().equals(field))
                    .map(Filter.Like::pattern)
                    .toList();
            if (!ways.isEmpty() || !patterns.isEmpty()) {
                targets.add(new Target(field, ways, patterns));
            }
        }
    }

    /** The record's own fields that {@link #highlights} reads. */
    public Set<Field> fields() {
        return FieldText.topsOf(targets.stream().map(Target::field).toList(), catalog);
    }

    /** One for each value in which something matched, in the order of the catalog's fields. */
    public List<Highlight> highlights(Values record) {
        List<Highlight> highlights = new ArrayList<>();
        for (Target target : targets) {
            FieldText text = FieldText.of(record, target.field, analyzer);
            List<Way> ways = new ArrayList<>(target.ways);
            ways.removeIf(way -> way.matchers().size() > 1 && !text.matches(way));
            for (int i = 0; i < text.values().size(); i++) {
                AnalyzedValue value = text.values().get(i);
                List<Span> spans = spansIn(value, ways);
                target.patterns.forEach(pattern -> spans.addAll(pattern.spans(value.value())));
                if (!spans.isEmpty()) {
                    Integer index = indexOf(record, target.field, i);
                    highlights.add(
                            new Highlight(target.field, index, value.value(), Span.merged(value.value(), spans)));
                }
            }
        }
        return highlights;
    }

    /** A word that matches as typed is marked as typed, though it may also be within a typo of that. */
    private static List<Span> spansIn(AnalyzedValue value, List<Way> ways) {
        List<Span> spans = new ArrayList<>();
        List<Span> misspelled = new ArrayList<>();
        for (Way way : ways) {
            for (Matcher matcher : way.matchers()) {
                (way.isMisspelled() ? misspelled : spans).addAll(value.spans(matcher));
            }
        }
        if (!misspelled.isEmpty()) {
            BitSet marked = new BitSet();
            spans.forEach(span -> marked.set(span.start(), span.end()));
            misspelled.removeIf(word -> !marked.get(word.start(), word.end()).isEmpty());
            spans.addAll(misspelled);
        }
        return spans;
    }

    /**
     * The place of a field's nth value in its own list or else, inside a list of objects, the place of its element in
     * the outermost list. Elements that lack the value keep their places.
     */
    private @Nullable Integer indexOf(Values record, Field field, int nth) {
        if (field.enclosingLists().isEmpty()) {
            return field.isList() ? nth : null;
        }
        List<Object> elements = record.all(catalog.field(field.enclosingLists().get(0)));
        int index = 0;
        int seen = ((Values) elements.get(0)).all(field).size();
        while (seen <= nth) {
            seen += ((Values) elements.get(++index)).all(field).size();
        }
        return index;
    }
}
