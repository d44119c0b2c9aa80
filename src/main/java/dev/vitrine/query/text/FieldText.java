package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.text.AnalyzedValue;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The printed values of one field of one record. */
record FieldText(List<AnalyzedValue> values) {

    static FieldText of(Values record, Field field, Analyzer analyzer) {
        List<AnalyzedValue> values = new ArrayList<>();
        for (Object value : record.all(field)) {
            values.add(new AnalyzedValue(analyzer, field.print(value)));
        }
        return new FieldText(values);
    }

    /** The record's own fields that must be decoded to read these. */
    static Set<Field> topsOf(Collection<Field> fields, Catalog catalog) {
        Set<Field> tops = new LinkedHashSet<>();
        fields.forEach(field -> tops.add(catalog.fields().get(field.positions().get(0))));
        return tops;
    }

    boolean matches(Way way) {
        return way.matchers().stream().allMatch(this::has);
    }

    private boolean has(Matcher matcher) {
        return values.stream().anyMatch(value -> !value.spans(matcher).isEmpty());
    }
}
