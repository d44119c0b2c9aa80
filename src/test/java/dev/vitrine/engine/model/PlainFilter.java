package dev.vitrine.engine.model;

import static dev.vitrine.engine.model.PlainValues.canonical;
import static dev.vitrine.engine.model.PlainValues.compareMeasures;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.Filter;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Whether a record, or an element of a list of objects, meets a filter. */
final class PlainFilter {

    private final PlainText text;

    PlainFilter(PlainText text) {
        this.text = text;
    }

    /** What is ANDed at the top of a filter, through any {@code and}. */
    static List<Filter> conjuncts(Filter filter) {
        return filter instanceof Filter.And and
                ? and.parts().stream().flatMap(part -> conjuncts(part).stream()).toList()
                : List.of(filter);
    }

    static List<Values> elements(Values owner, Field list) {
        return owner.all(list).stream().map(Values.class::cast).toList();
    }

    static boolean isUnder(Field field, String path, String node) {
        return path.equals(node) || path.startsWith(node + field.pathSeparator());
    }

    boolean meets(Values owner, Filter filter) {
        if (filter instanceof Filter.And and) {
            return and.parts().stream().allMatch(part -> meets(owner, part));
        }
        if (filter instanceof Filter.Or or) {
            return or.parts().stream().anyMatch(part -> meets(owner, part));
        }
        if (filter instanceof Filter.Not not) {
            return !meets(owner, not.part());
        }
        if (filter instanceof Filter.Some some) {
            return elements(owner, some.list()).stream().anyMatch(element -> meets(element, some.element()));
        }
        if (filter instanceof Filter.Every every) {
            return elements(owner, every.list()).stream().allMatch(element -> meets(element, every.element()));
        }
        if (filter instanceof Filter.Text typed) {
            return text.finds(typed.query(), owner);
        }
        if (filter instanceof Filter.HasAll all) {
            return all.values().stream().allMatch(value -> meets(owner, new Filter.In(all.field(), List.of(value))));
        }
        Filter.OnField test = (Filter.OnField) filter;
        return owner.all(test.field()).stream().anyMatch(value -> passes(value, test));
    }

    static boolean passes(Object value, Filter.OnField test) {
        Field field = test.field();
        if (test instanceof Filter.In in) {
            return in.values().stream().anyMatch(each -> canonical(field, each).equals(canonical(field, value)));
        }
        if (test instanceof Filter.Range range) {
            int overLower = range.lower() == null ? 1 : compareMeasures(value, range.lower());
            int underUpper = range.upper() == null ? 1 : compareMeasures(range.upper(), value);
            return (overLower > 0 || (overLower == 0 && range.includesLower()))
                    && (underUpper > 0 || (underUpper == 0 && range.includesUpper()));
        }
        if (test instanceof Filter.Under under) {
            return under.paths().stream().anyMatch(node -> isUnder(field, (String) value, node));
        }
        if (test instanceof Filter.Like like) {
            return like.pattern().test((String) value);
        }
        if (test instanceof Filter.HasKey hasKey) {
            return ((JsonNode) value).has(hasKey.key());
        }
        if (test instanceof Filter.Entry entry) {
            JsonNode member = ((JsonNode) value).path(entry.key());
            List<JsonNode> items = member.isArray() ? member.valueStream().toList() : List.of(member);
            return items.stream().anyMatch(item -> entry.values().stream().anyMatch(each -> printsAs(item, each)));
        }
        return test instanceof Filter.Present;
    }

    private static boolean printsAs(JsonNode item, String printed) {
        if (item.isNumber()) {
            return item.decimalValue().stripTrailingZeros().toPlainString().equals(printed);
        }
        return (item.isString() || item.isBoolean()) && item.asString().equals(printed);
    }
}
