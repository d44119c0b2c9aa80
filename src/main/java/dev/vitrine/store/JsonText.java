package dev.vitrine.store;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.catalog.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Values inside a {@code jsonb} column.
 *
 * @param usesSourceNames whether keys are spelled as {@code @source} says, as in an attached table
 */
record JsonText(boolean usesSourceNames) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** PostgreSQL prints a number with no exponent, and Jackson reads 1,000 characters of one. */
    private static final int MAX_DIGITS = 990;

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JacksonException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    String print(Field field, Object value) {
        JsonNode json = toJson(field, value);
        check(field, json);
        try {
            return MAPPER.writeValueAsString(json);
        } catch (JacksonException e) {
            throw new Refusal(Refusal.Code.BAD_USER_INPUT, field + " is nested too deeply. Flatten it.", e);
        }
    }

    /** The field's value, without the parts that do not fit it. One element may stand for a list of one. */
    @Nullable
    Object read(Field field, @Nullable JsonNode json, Misfits misfits) {
        if (json == null || json.isNull()) {
            return null;
        }
        if (!field.isList()) {
            return element(field, json, misfits);
        }
        List<Object> elements = new ArrayList<>();
        for (JsonNode item : json.isArray() ? json : List.of(json)) {
            Object element = element(field, item, misfits);
            if (element != null) {
                elements.add(element);
            }
        }
        return elements;
    }

    private @Nullable Object element(Field field, JsonNode json, Misfits misfits) {
        if (field.type() == Scalar.JSON) {
            return json;
        }
        if (field.type() instanceof ObjectType type && json.isObject()) {
            Values.Builder object = Values.builder(type);
            for (Field child : type.fields()) {
                Object value = read(child, json.get(keyOf(child)), misfits);
                if (value == null && child.isRequired() && !child.isList()) {
                    misfits.report(child, null);
                    return null;
                }
                object.set(child, value);
            }
            return object.build();
        }
        if (field.isLeaf() && json.isValueNode() && !json.isNull()) {
            return misfits.parse(field, json.asString());
        }
        misfits.report(field, json.toString());
        return null;
    }

    private JsonNode toJson(Field field, Object value) {
        if (value instanceof JsonNode json) {
            return json;
        }
        if (value instanceof List<?> list) {
            ArrayNode array = NODES.arrayNode();
            list.forEach(element -> array.add(toJson(field, element)));
            return array;
        }
        if (value instanceof Values values) {
            ObjectNode object = NODES.objectNode();
            for (Field child : field.children()) {
                Object childValue = values.get(child);
                if (childValue != null) {
                    object.set(keyOf(child), toJson(child, childValue));
                } else if (child.isRequired()) {
                    throw FieldColumn.missing(child);
                }
            }
            return object;
        }
        String text = LeafText.print(field, value);
        if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        return value instanceof Number ? NODES.numberNode(new BigDecimal(text)) : NODES.stringNode(text);
    }

    private static void check(Field field, JsonNode json) {
        if (json.isString()) {
            LeafText.storable(field, json.asString());
        } else if (json.isBigDecimal() || json.isBigInteger()) {
            BigDecimal number = json.decimalValue();
            if (number.precision() + Math.abs((long) number.scale()) > MAX_DIGITS) {
                throw Refusal.badInput(field + " holds a number with too many digits. Send it as text.");
            }
        } else if (json.isContainer()) {
            json.propertyNames().forEach(key -> LeafText.storable(field, key));
            json.forEach(child -> check(field, child));
        }
    }

    private String keyOf(Field field) {
        String source = field.source().name();
        return usesSourceNames && source != null ? source : field.name();
    }
}
