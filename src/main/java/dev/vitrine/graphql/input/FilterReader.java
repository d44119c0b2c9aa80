package dev.vitrine.graphql.input;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Names;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.query.Filter;
import dev.vitrine.query.TextQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one {@code filter} argument, and leaves out every part that is no condition. Such a part is null here, so that
 * it drops out of whatever holds it.
 */
public final class FilterReader {

    private final Catalog catalog;
    private final FilterSize size;

    private FilterReader(Catalog catalog, int maxSize) {
        this.catalog = catalog;
        this.size = new FilterSize(maxSize);
    }

    public static Filter read(Catalog catalog, Arguments filter, int maxSize) {
        Filter read = new FilterReader(catalog, maxSize).object(catalog.type(), filter);
        return read == null ? Filter.NONE : read;
    }

    private @Nullable Filter object(ObjectType type, Arguments given) {
        if (given.values().isEmpty()) {
            return null;
        }
        size.add(1);
        List<Filter> parts = new ArrayList<>();
        if (type.typeName().equals(catalog.name()) && given.get("text") != null) {
            addTo(parts, text(given.object("text")));
        }
        for (Field field : type.fields()) {
            if (field.isFilterable() && given.get(field.name()) != null) {
                addTo(parts, field(field, given.object(field.name())));
            }
        }
        addTo(parts, joined(each(type, given.objects("and")), Filter.And::new));
        addTo(parts, joined(each(type, given.objects("or")), Filter.Or::new));
        addTo(parts, wrapped(object(type, given.object("not")), Filter.Not::new));
        return joined(parts, Filter.And::new);
    }

    private List<Filter> each(ObjectType type, List<Arguments> filters) {
        size.add(filters.size());
        List<Filter> parts = new ArrayList<>();
        for (Arguments filter : filters) {
            Filter part = object(type, filter);
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    private @Nullable Filter field(Field field, Arguments given) {
        if (!(field.type() instanceof ObjectType type)) {
            return joined(new LeafConditions(field, given, size).read(), Filter.And::new);
        }
        if (!field.isList()) {
            return object(type, given);
        }
        List<Filter> parts = new ArrayList<>();
        addTo(parts, wrapped(object(type, given.object("some")), element -> new Filter.Some(field, element)));
        addTo(parts, wrapped(object(type, given.object("every")), element -> new Filter.Every(field, element)));
        addTo(parts, wrapped(object(type, given.object("none")), each -> new Filter.Not(new Filter.Some(field, each))));
        if (given.get("isEmpty") instanceof Boolean isEmpty) {
            parts.add(LeafConditions.absent(field, isEmpty));
        }
        return joined(parts, Filter.And::new);
    }

    private @Nullable Filter text(Arguments given) {
        String query = given.text("query");
        if (query == null || query.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))) {
            return null;
        }
        size.addCostly();
        List<?> chosen = given.list("fields");
        size.add(chosen.size());
        List<Field> fields = catalog.searchedFields().stream()
                .filter(field -> chosen.isEmpty() || chosen.contains(Names.constant(field.path())))
                .toList();
        return new Filter.Text(new TextQuery(
                query,
                fields,
                given.choice("mode", TextQuery.Mode.WORDS),
                given.choice("match", TextQuery.Match.ALL),
                given.choice("typos", TextQuery.Typos.AUTO),
                given.flag("prefix", true),
                given.flag("caseSensitive", false)));
    }

    private static void addTo(List<Filter> parts, @Nullable Filter part) {
        if (part instanceof Filter.And and) {
            parts.addAll(and.parts());
        } else if (part != null) {
            parts.add(part);
        }
    }

    private static @Nullable Filter wrapped(@Nullable Filter part, Function<Filter, Filter> wrap) {
        return part == null ? null : wrap.apply(part);
    }

    private static @Nullable Filter joined(List<Filter> parts, Function<List<Filter>, Filter> join) {
        return switch (parts.size()) {
            case 0 -> null;
            case 1 -> parts.get(0);
            default -> join.apply(List.copyOf(parts));
        };
    }
}
