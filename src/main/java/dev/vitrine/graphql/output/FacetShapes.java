package dev.vitrine.graphql.output;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.graphql.input.Arguments;
import dev.vitrine.graphql.input.Inputs;
import dev.vitrine.graphql.input.Selection;
import dev.vitrine.query.Bucket;
import dev.vitrine.query.Facet;
import dev.vitrine.query.Page;
import dev.vitrine.query.RangeCount;
import dev.vitrine.query.engine.Tally.ValueOrder;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shapes under {@code facets}. Each selected part is counted once, under however many aliases it is asked for. */
final class FacetShapes {

    private final Shapes shapes;
    private final RecordShapes records;
    private final Set<Facet<?>> selected = new LinkedHashSet<>();

    FacetShapes(Shapes shapes, RecordShapes records) {
        this.shapes = shapes;
        this.records = records;
    }

    List<Facet<?>> selected() {
        return List.copyOf(selected);
    }

    Shape<Page> of(ObjectType type, Selection selection) {
        return shapes.object(selection, child -> {
            Field field = type.field(child.name()).orElseThrow();
            return field.type() instanceof ObjectType object
                    ? of(object, child)
                    : shapes.object(child, new Parts(field, child.arguments().flag("narrow", false))::of);
        });
    }

    /** The parts of one field's facet. */
    private final class Parts {

        private final Field field;
        private final boolean narrow;
        private final Shape<Object> value;

        Parts(Field field, boolean narrow) {
            this.field = field;
            this.narrow = narrow;
            this.value = records.leaf(field);
        }

        Shape<Page> of(Selection part) {
            Arguments given = part.arguments();
            return switch (part.name()) {
                case "buckets" -> list(buckets(part), shapes.object(part, this::bucketField));
                case "ranges" -> list(ranges(given), shapes.object(part, this::rangeField));
                case "histogram" -> list(histogram(given), shapes.object(part, this::rangeField));
                case "min" -> optional(new Facet.Min(), value);
                case "max" -> optional(new Facet.Max(), value);
                case "sum" -> optional(new Facet.Sum(), RecordShapes::plain);
                case "mean" -> optional(new Facet.Mean(), mean -> mean);
                case "distinctCount" -> ask(new Facet.DistinctCount())::apply;
                case "missingCount" -> ask(new Facet.MissingCount())::apply;
                default -> throw Shapes.unknown(part);
            };
        }

        private Facet.Part<List<Bucket>> buckets(Selection part) {
            Arguments given = part.arguments();
            int first = given.number("first", 10);
            ValueOrder order = given.choice("orderBy", ValueOrder.COUNT);
            String search = given.shortText("search");
            boolean tellsChildren =
                    part.children().stream().anyMatch(child -> child.name().equals("hasChildren"));
            return field.isPath()
                    ? new Facet.Tree(given.text("under"), given.number("depth", 1), first, order, search, tellsChildren)
                    : new Facet.Buckets(first, order, search, given.flag("includeEmpty", false));
        }

        private Facet.Ranges ranges(Arguments given) {
            return new Facet.Ranges(Inputs.values(field, given.list("edges")));
        }

        private Facet.Part<List<RangeCount>> histogram(Arguments given) {
            return field.type() instanceof Scalar scalar && scalar.isTemporal()
                    ? new Facet.Calendar(given.choice("by", Facet.DateUnit.YEAR), zone(given.text("timeZone")))
                    : new Facet.Histogram(given.number("bars", 20));
        }

        private Shape<Bucket> bucketField(Selection selection) {
            return switch (selection.name()) {
                case "value" -> bucket -> value.write(bucket.value());
                case "label" -> Bucket::label;
                case "count" -> Bucket::count;
                case "selected" -> Bucket::selected;
                case "spans" -> shapes.list(Bucket::spans, new HighlightShapes(shapes).span(selection));
                case "depth" -> Bucket::depth;
                case "hasChildren" -> Bucket::hasChildren;
                default -> throw Shapes.unknown(selection);
            };
        }

        private Shape<RangeCount> rangeField(Selection selection) {
            return switch (selection.name()) {
                case "gte" -> range -> bound(range.gte());
                case "lt" -> range -> bound(range.lt());
                case "count" -> RangeCount::count;
                default -> throw Shapes.unknown(selection);
            };
        }

        private @Nullable Object bound(@Nullable Object bound) {
            return bound == null ? null : value.write(bound);
        }

        private <E> Shape<Page> list(Facet.Part<List<E>> part, Shape<E> element) {
            return shapes.list(ask(part)::apply, element);
        }

        private <R> Shape<Page> optional(Facet.Part<Optional<R>> part, Shape<R> shape) {
            Function<Page, Optional<R>> answer = ask(part);
            return page -> answer.apply(page).map(shape::write).orElse(null);
        }

        private <R> Function<Page, R> ask(Facet.Part<R> part) {
            Facet<R> facet = new Facet<>(field, narrow, part);
            selected.add(facet);
            return page -> page.facet(facet);
        }
    }

    private static ZoneId zone(@Nullable String name) {
        try {
            return name == null ? ZoneOffset.UTC : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw Refusal.badInput(
                    "Give timeZone as a name such as Europe/Oslo, or an offset such as +05:30. There is no \"" + name
                            + "\".");
        }
    }
}
