package dev.vitrine.store;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Creates and alters the table of a catalog that is not attached. It never drops a column. */
final class OwnTable {

    private final Sql sql;
    private final Catalog catalog;
    private final Map<String, Field> fieldsByColumn = new HashMap<>();

    OwnTable(Sql sql, Catalog catalog) {
        this.sql = sql;
        this.catalog = catalog;
        for (Field field : catalog.fields()) {
            Field other = fieldsByColumn.put(SqlNames.column(field), field);
            if (other != null) {
                throw Refusal.badInput("%s.%s and %1$s.%s would share the column %s. Rename one of them."
                        .formatted(catalog, other, field, SqlNames.column(field)));
            }
        }
    }

    static boolean isReferenced(Sql sql, Relation relation) {
        return sql.value(
                Boolean.class, "SELECT EXISTS (SELECT FROM pg_constraint WHERE confrelid = ?::oid)", relation.oid());
    }

    static boolean isNotNull(Field field) {
        return field.isRequired() && !field.isList();
    }

    Relation prepare(Optional<KnownCatalog> known, boolean discardsRecords) {
        Optional<Relation> existing = known.flatMap(each -> Relation.find(sql, each.tableName()));
        if (existing.isEmpty()) {
            return create();
        }
        Relation relation = existing.get();
        KnownCatalog earlier = known.orElseThrow();
        if (discardsRecords && !isReferenced(sql, relation)) {
            sql.execute("TRUNCATE " + relation.name());
        }
        evolve(relation, earlier.sdl().equals(catalog.sdl()) ? catalog : earlier.catalog());
        return Relation.find(sql, relation.name()).orElseThrow();
    }

    private Relation create() {
        String name = sql.query("""
                        SELECT format('%I.%I', name, ?::text) FROM unnest(current_schemas(false)) name
                        WHERE has_schema_privilege(name, 'CREATE') ORDER BY name = 'vitrine' LIMIT 1""", SqlNames.snakeCase(catalog.plural()))
                .query(String.class)
                .optional()
                .orElseThrow(() -> Refusal.badInput(
                        "Vitrine's role may not create the table for %s. As the database's owner, run: GRANT CREATE ON SCHEMA public TO %s"
                                .formatted(catalog, sql.value(String.class, "SELECT quote_ident(current_user)"))));
        if (Relation.find(sql, name).isPresent()) {
            throw Refusal.badInput(
                    "%s needs the table %s, which is in use. To serve that table, add @catalog(table:); otherwise give the catalog another name or plural."
                            .formatted(catalog, name));
        }
        sql.execute("CREATE TABLE %s (%s)"
                .formatted(
                        name,
                        catalog.fields().stream().map(OwnTable::definition).collect(Collectors.joining(", "))));
        return Relation.find(sql, name).orElseThrow();
    }

    private static String definition(Field field) {
        return Sql.identifier(SqlNames.column(field)) + " " + LeafText.columnType(field)
                + (field.isId() ? " COLLATE \"C\" PRIMARY KEY" : isNotNull(field) ? " NOT NULL" : "");
    }

    private void evolve(Relation relation, Catalog earlier) {
        for (Field field : catalog.fields()) {
            Optional<Column> column = relation.column(SqlNames.column(field));
            if (column.isEmpty()) {
                add(relation, field);
            } else if (!field.isId()) {
                new Conversion(sql, catalog, relation, column.get(), field)
                        .apply(earlier.type().field(field.name()));
            }
        }
        for (Field removed : earlier.fields()) {
            String name = SqlNames.column(removed);
            if (!fieldsByColumn.containsKey(name)
                    && relation.column(name).filter(Column::isNotNull).isPresent()) {
                sql.execute("ALTER TABLE %s ALTER %s DROP NOT NULL".formatted(relation.name(), Sql.identifier(name)));
            }
        }
    }

    private void add(Relation relation, Field field) {
        if (isNotNull(field)) {
            sql.query("SELECT id FROM " + relation.name() + " LIMIT 1")
                    .query(String.class)
                    .optional()
                    .ifPresent(id -> {
                        throw Refusal.badInput(
                                "%s.%s is new and required, but the record %s has no value for it. Declare it without ! until every record has one."
                                        .formatted(catalog, field, Misfits.quoted(id)));
                    });
        }
        sql.execute("ALTER TABLE %s ADD %s".formatted(relation.name(), definition(field)));
    }
}
