package dev.vitrine.graphql.input;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.catalog.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads the record or the changes in one argument of a mutation, and refuses what could not be stored. */
public final class RecordReader {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final String place;
    private final @Nullable Object tenant;

    /**
     * @param place where the argument is, for messages, such as {@code input[3]}
     * @param tenant the only value that the caller may give the {@code @tenant} field; null if they may give any
     */
    public RecordReader(String place, @Nullable Object tenant) {
        this.place = place;
        this.tenant = tenant;
    }

    /** A whole record, whose id may be null, or an object in one. */
    public Values whole(ObjectType type, Arguments given) {
        Values.Builder values = Values.builder(type);
        for (Field field : type.fields()) {
            values.set(field, field(field, given));
        }
        return values.build();
    }

    /** The fields that a patch names, with null for those that it clears. */
    public Map<Field, @Nullable Object> changes(ObjectType type, Arguments given) {
        Map<Field, @Nullable Object> changes = new LinkedHashMap<>();
        for (Field field : type.fields()) {
            if (given.values().containsKey(field.name())) {
                changes.put(field, field(field, given));
            }
        }
        return changes;
    }

    private @Nullable Object field(Field field, Arguments given) {
        if (field.isList()) {
            return given.list(field.name()).stream()
                    .map(element -> value(field, element))
                    .toList();
        }
        Object input = given.get(field.name());
        if (field.tenantClaim() != null && tenant != null) {
            if (input != null && !input.equals(tenant)) {
                throw new Refusal(
                        Refusal.Code.FORBIDDEN,
                        place + "." + field + " names another tenant than the token does. Leave it out.");
            }
            return tenant;
        }
        if (input == null && field.isRequired() && !field.isId()) {
            throw refusal(field, "is required. Give it a value.");
        }
        return input == null ? null : value(field, input);
    }

    private Object value(Field field, Object input) {
        if (field.type() instanceof ObjectType type) {
            return whole(type, Arguments.of(input));
        }
        if (field.type() == Scalar.JSON) {
            return json(field, input);
        }
        if (input instanceof String text) {
            checkText(field, text);
        } else if (input instanceof LocalDate date) {
            checkYear(field, date.getYear());
        } else if (input instanceof Instant time) {
            checkYear(field, time.atOffset(ZoneOffset.UTC).getYear());
        }
        return Inputs.value(field, input);
    }

    private JsonNode json(Field field, @Nullable Object input) {
        if (input instanceof Map<?, ?> members) {
            ObjectNode object = NODES.objectNode();
            members.forEach((key, member) -> object.set(checkText(field, key.toString()), json(field, member)));
            return object;
        }
        if (input instanceof List<?> elements) {
            ArrayNode array = NODES.arrayNode();
            elements.forEach(element -> array.add(json(field, element)));
            return array;
        }
        if (input instanceof Number number) {
            return jsonNumber(field, number);
        }
        if (input instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        return input == null ? NODES.nullNode() : NODES.stringNode(checkText(field, input.toString()));
    }

    private JsonNode jsonNumber(Field field, Number number) {
        boolean isInfinite = number instanceof Double binary && !Double.isFinite(binary);
        BigDecimal decimal = isInfinite ? null : new BigDecimal(number.toString());
        if (decimal == null || !ApiScalars.isInRange(decimal)) {
            throw refusal(field, "holds a number out of range. Give " + ApiScalars.DECIMAL_RANGE + ", or a string.");
        }
        return decimal.scale() <= 0 ? NODES.numberNode(decimal.toBigInteger()) : NODES.numberNode(decimal);
    }

    private String checkText(Field field, String text) {
        if (!Inputs.isStorable(text)) {
            throw refusal(field, "holds a NUL or half of a surrogate pair, which cannot be stored. Remove it.");
        }
        if (field.isId() && text.isEmpty()) {
            throw refusal(field, "is empty. Give a key, or leave it out to have one made.");
        }
        return text;
    }

    private void checkYear(Field field, int year) {
        if (year < 1 || year > 9999) {
            throw refusal(field, "is in the year " + year + ". Give one from 1 to 9999.");
        }
    }

    private Refusal refusal(Field field, String fault) {
        return Refusal.badInput(place + "." + field + " " + fault);
    }
}
