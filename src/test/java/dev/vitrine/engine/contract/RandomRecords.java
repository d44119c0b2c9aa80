package dev.vitrine.engine.contract;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.catalog.Values;
import java.util.HashMap;
import java.util.Map;

/** Records of any type. In one run, a field is on all records, on most, or on few. */
final class RandomRecords {

    private final Dice dice;
    private final RandomValues values;
    private final Map<Field, Integer> percentAbsent = new HashMap<>();

    RandomRecords(Dice dice, RandomValues values) {
        this.dice = dice;
        this.values = values;
    }

    Values next(ObjectType type) {
        Values.Builder object = Values.builder(type);
        for (Field field : type.fields()) {
            if (field.isList()) {
                object.set(field, dice.several(0, 3, () -> valueOf(field)));
            } else if (field.isRequired() || !isAbsent(field)) {
                object.set(field, valueOf(field));
            }
        }
        return object.build();
    }

    private boolean isAbsent(Field field) {
        return dice.below(100) < percentAbsent.computeIfAbsent(field, each -> dice.oneOf(0, 15, 15, 30, 90));
    }

    private Object valueOf(Field field) {
        return field.type() instanceof ObjectType type ? next(type) : values.stored(field);
    }
}
