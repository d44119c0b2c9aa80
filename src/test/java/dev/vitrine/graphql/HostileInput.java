package dev.vitrine.graphql;

import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.OperationDefinition;
import graphql.language.Type;
import graphql.language.TypeName;
import graphql.parser.Parser;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes variables that mostly fit their types, so that they get past coercion, but lie at the edges of those. */
final class HostileInput {

    private static final List<String> PIECES = List.of(
            "lamp",
            "lmap",
            "a",
            "x",
            "7",
            "a/b",
            "/",
            " ",
            " ",
            "\"",
            "-",
            "\\",
            "'; --",
            "%",
            "_",
            "(",
            ")",
            "[",
            "]",
            "{9}",
            "*",
            "+",
            "?",
            "|",
            "^",
            "$",
            ".",
            "<b>",
            "\n",
            "é",
            "e\u0301",
            "\u0301",
            "ß",
            "İ",
            "ﷺ",
            "東京",
            "ไทย",
            "😀",
            "\u200d",
            "\uffff",
            "C++",
            "UTC",
            "Pacific/Apia");
    private static final List<String> BROKEN = List.of("\0", "\ud83d", "\ude00", "w".repeat(40_000), "a ".repeat(999));
    private static final Map<String, List<Object>> EDGES = Map.of(
            "Int", List.of(0, 0, 1, 1, 2, 3, 20, 1000, -1, Integer.MAX_VALUE, Integer.MIN_VALUE),
            "Long", List.of(0, "1", Long.MAX_VALUE, Long.MIN_VALUE, "9007199254740993"),
            "Float", List.of(0, -0.0, 0.1, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE),
            "BigDecimal", List.of(0, "0.10", "9e300", "-9e300", "1e-300", "0e300", "9".repeat(100)),
            "Boolean", List.of(true, false),
            "Date", List.of("0000-01-01", "0001-01-01", "1582-10-10", "2024-02-29", "9999-12-31", "+10001-12-31"),
            "DateTime", List.of("0001-01-01T00:00:00Z", "2011-12-30T10:00:00.999999999Z", "9999-12-31T23:59:59Z"));
    private static final List<Object> MISFITS = Arrays.asList(
            null,
            "",
            "NaN",
            true,
            1.5,
            List.of(List.of()),
            Map.of("", 1),
            Arrays.asList((Object) null),
            new BigDecimal("1e999999999"),
            new BigDecimal("-1e-999999999"),
            "9".repeat(5000),
            "+999999999-12-31");

    private final GraphQLSchema schema;
    private final Random random;

    HostileInput(GraphQLSchema schema, Random random) {
        this.schema = schema;
        this.random = random;
    }

    Map<String, Object> variablesOf(String query) {
        Map<String, Object> variables = new HashMap<>();
        Parser.parse(query)
                .getDefinitionsOfType(OperationDefinition.class)
                .get(0)
                .getVariableDefinitions()
                .forEach(variable -> {
                    boolean isRequired = variable.getType() instanceof NonNullType;
                    if (isRequired || variable.getName().equals("filter") || random.nextInt(4) == 0) {
                        variables.put(variable.getName(), value(resolve(variable.getType()), 0));
                    }
                });
        return variables;
    }

    Object valueOf(String type) {
        return value(resolve(Parser.parseType(type)), 0);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(6); i > 0; i--) {
            text.append(pick(random.nextInt(40) == 0 ? BROKEN : PIECES));
        }
        return text.toString();
    }

    private Object value(GraphQLType type, int depth) {
        if (random.nextInt(150) == 0) {
            return pick(MISFITS);
        }
        if (type instanceof GraphQLNonNull required) {
            return value(required.getWrappedType(), depth);
        }
        if (type instanceof GraphQLList list) {
            List<Object> elements = new ArrayList<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                elements.add(value(list.getWrappedType(), depth));
            }
            return elements;
        }
        if (type instanceof GraphQLInputObjectType object) {
            Map<String, Object> members = new HashMap<>();
            for (GraphQLInputObjectField field : object.getFields()) {
                boolean isChosen =
                        depth < 5 && random.nextInt(object.getFields().size()) < 3;
                if (isChosen || field.getType() instanceof GraphQLNonNull) {
                    members.put(field.getName(), value(field.getType(), depth + 1));
                }
            }
            return members;
        }
        return type instanceof GraphQLEnumType choice
                ? pick(choice.getValues()).getName()
                : scalar(((GraphQLNamedType) type).getName());
    }

    private Object scalar(String name) {
        if (name.equals("JSON")) {
            return Map.of(text(), Arrays.asList(text(), pick(MISFITS), pick(EDGES.get("Float"))));
        }
        return EDGES.containsKey(name) ? pick(EDGES.get(name)) : text();
    }

    private GraphQLType resolve(Type<?> type) {
        if (type instanceof NonNullType required) {
            return resolve(required.getType());
        }
        return type instanceof ListType list
                ? GraphQLList.list(resolve(list.getType()))
                : schema.getType(((TypeName) type).getName());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
