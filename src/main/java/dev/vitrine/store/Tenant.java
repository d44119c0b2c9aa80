package dev.vitrine.store;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which records a writer may touch: all, or those whose tenant field has one value. */
final class Tenant {

    private static final Tenant ALL = new Tenant(null, "");

    private final @Nullable FieldColumn column;
    private final Object value;

    private Tenant(@Nullable FieldColumn column, Object value) {
        this.column = column;
        this.value = value;
    }

    static Tenant of(Layout layout, @Nullable String claim) {
        Field field = layout.catalog().tenant().orElse(null);
        if (field == null || claim == null) {
            return ALL;
        }
        try {
            return new Tenant(layout.of(field), LeafText.parse(field, LeafText.storable(field, claim)));
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Refusal.Code.FORBIDDEN,
                    "The token's claim %s is no %s. Use a token whose claim is."
                            .formatted(field.tenantClaim(), field.type().typeName()),
                    e);
        }
    }

    static Refusal idIsTaken() {
        return new Refusal(
                Refusal.Code.FORBIDDEN,
                "An id belongs to another tenant. Choose another, or leave it out to have one made.");
    }

    /** The condition on the row {@code t}, whose value is added to the parameters. */
    String condition(List<@Nullable String> parameters) {
        if (column == null) {
            return "true";
        }
        parameters.add(value.toString());
        return column.column().asText() + " = ?";
    }

    /** The record as this tenant's, unless it names another. */
    Values own(Values record) {
        if (column == null) {
            return record;
        }
        Object given = record.get(column.field());
        if (given != null && !given.equals(value)) {
            throw notYours(column.field());
        }
        return record.toBuilder().set(column.field(), value).build();
    }

    void check(Map<Field, @Nullable Object> changes) {
        if (column != null && changes.containsKey(column.field()) && !value.equals(changes.get(column.field()))) {
            throw notYours(column.field());
        }
    }

    private static Refusal notYours(Field field) {
        return new Refusal(
                Refusal.Code.FORBIDDEN,
                field + " must be your own tenant. Leave it out, or give the value in your token.");
    }
}
