package dev.vitrine.store;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Refusal;
import java.util.Optional;

/**
 * Brings the database in line with a catalog's definition, inside the caller's transaction. When it is so already, no
 * table is locked against its writers.
 */
final class Preparation {

    private final Sql sql;
    private final OwnSchema schema;

    Preparation(Sql sql, OwnSchema schema) {
        this.sql = sql;
        this.schema = schema;
    }

    /** With {@code discardsRecords}, the records in a table of Vitrine's do not stand in the way of a new definition. */
    Layout prepare(Catalog catalog, boolean discardsRecords) {
        if (sql.value(Boolean.class, "SELECT pg_is_in_recovery()")) {
            throw Refusal.badInput("The database is a read-only standby. Give the primary's URL.");
        }
        takeTurn(catalog.name());
        Optional<KnownCatalog> known = schema.catalogs().findById(catalog.name());
        String attached = catalog.table();
        Relation relation = attached != null
                ? Relation.attachable(sql, attached)
                : new OwnTable(sql, catalog).prepare(known.filter(each -> !each.isAttached()), discardsRecords);
        Layout layout = Layout.of(catalog, relation);
        KnownCatalog now = new KnownCatalog(catalog.name(), catalog.sdl(), relation.name(), attached != null);
        if (!known.equals(Optional.of(now))) {
            schema.catalogs().put(now.name(), now.sdl(), now.tableName(), now.isAttached());
        }
        Triggers triggers = new Triggers(sql, layout);
        if (!triggers.areIntact()) {
            triggers.install();
        }
        return layout;
    }

    /** Looks at a served table again after it was altered, replaced or restored, and mends its logging. */
    Layout recheck(Layout earlier) {
        Catalog catalog = earlier.catalog();
        Layout layout = Layout.of(catalog, Relation.attachable(sql, earlier.table()));
        Triggers triggers = new Triggers(sql, layout);
        if (!triggers.areIntact()) {
            takeTurn(catalog.name());
            if (schema.catalogs()
                    .findById(catalog.name())
                    .filter(known -> known.sdl().equals(catalog.sdl()))
                    .isEmpty()) {
                throw new Refusal(
                        Refusal.Code.UNAVAILABLE,
                        catalog + " was detached or defined anew elsewhere. Restart this server.");
            }
            if (!triggers.areIntact()) {
                triggers.install();
            }
        }
        new ChangeLog(sql, catalog.name()).forgetOtherHistory();
        return layout;
    }

    void remove(KnownCatalog known) {
        takeTurn(known.name());
        sql.execute("SET LOCAL lock_timeout = '30s'");
        if (!known.isAttached()) {
            sql.execute("DROP TABLE IF EXISTS " + known.tableName());
        }
        Triggers.remove(sql, known.name());
        new ChangeLog(sql, known.name()).clear();
        schema.catalogs().deleteById(known.name());
    }

    private void takeTurn(String catalogName) {
        sql.takeTurn("define " + catalogName);
    }
}
