package dev.vitrine.graphql.sdl;

import dev.vitrine.catalog.EnumType;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Names;
import dev.vitrine.catalog.ObjectType;

/** The types that records are read and written as. Each method defines one and returns its name. */
final class RecordTypes {

    private final Sdl sdl;

    RecordTypes(Sdl sdl) {
        this.sdl = sdl;
    }

    String output(ObjectType type) {
        String description = Wording.or(type.description(), "One " + type.typeName() + ".");
        return sdl.define("type", type.typeName(), description, fields -> {
            for (Field field : type.fields()) {
                addOutput(fields, field);
            }
        });
    }

    String input(ObjectType type) {
        String description = "A whole " + type.typeName() + ". A field that is left out is null, or an empty list.";
        return sdl.define("input", type.typeName() + "Input", description, fields -> {
            for (Field field : type.fields()) {
                boolean isMadeIfAbsent = field.isId() || field.isList() || field.tenantClaim() != null;
                fields.add(
                        field.name() + ": " + inputType(field) + (field.isRequired() && !isMadeIfAbsent ? "!" : ""),
                        inputDescription(field));
            }
        });
    }

    String patch(ObjectType type) {
        String description = "Changes to one " + type.typeName() + ". A field that is left out stays as it is, and"
                + " null clears one. An object or a list is replaced whole.";
        return sdl.define(
                "input",
                type.typeName() + "Patch",
                description,
                fields -> type.fields().stream()
                        .filter(field -> !field.isId())
                        .forEach(field -> fields.add(field.name() + ": " + inputType(field), inputDescription(field))));
    }

    private void addOutput(Sdl.Members fields, Field field) {
        String deprecation = field.notes().deprecation();
        if (field.type() instanceof ObjectType object) {
            output(object);
        }
        fields.add(field.name() + ": " + outputType(field, field.type().typeName()), describe(field), deprecation);
        if (field.type() instanceof EnumType type) {
            enumeration(type);
            fields.add(
                    Names.labelField(field.name()) + ": " + outputType(field, "String"),
                    "What a person reads for `" + field.name() + "`.",
                    deprecation);
        }
    }

    private void enumeration(EnumType type) {
        String description = Wording.or(type.description(), "The values of " + type.typeName() + ", as they sort.");
        sdl.define("enum", type.typeName(), description, values -> {
            for (EnumType.Value value : type.values()) {
                String label = Wording.or(value.label(), value.name());
                values.add(value.name(), Wording.or(value.description(), label), value.deprecation());
            }
        });
    }

    /** A stored list is never null and holds no null, whatever its declaration allows. */
    private static String outputType(Field field, String element) {
        return field.isList() ? "[" + element + "!]!" : element + (field.isRequired() ? "!" : "");
    }

    private String inputType(Field field) {
        String element = field.type() instanceof ObjectType object
                ? input(object)
                : field.type().typeName();
        return field.isList() ? "[" + element + "!]" : element;
    }

    private static String describe(Field field) {
        return field.isId() ? Wording.or(field.notes().description(), "The record's key.") : Wording.description(field);
    }

    private static String inputDescription(Field field) {
        if (field.isId()) {
            return "The record's key. One is made if it is left out.";
        }
        return Wording.description(field) + (field.tenantClaim() == null ? "" : " A token's own tenant by default.");
    }
}
