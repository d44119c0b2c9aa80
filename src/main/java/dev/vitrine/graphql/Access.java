package dev.vitrine.graphql;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.query.Filter;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A caller's leave to use one catalog. There is no way to get one but to pass the checks.
 *
 * <p>In a catalog with a {@code @tenant}, it covers only one tenant's records, unless the caller is the admin.
 */
final class Access {

    private final @Nullable Field tenantField;
    private final @Nullable Object tenant;

    private Access(Catalog catalog, Caller caller) {
        tenantField =
                caller.kind() == Caller.Kind.ADMIN ? null : catalog.tenant().orElse(null);
        tenant = tenantField == null ? null : claimed(tenantField, caller);
    }

    /** A WebSocket outlives the token that it was opened with. */
    static void checkExpiry(Caller caller) {
        if (caller.expiry() != null && !caller.expiry().isAfter(Instant.now())) {
            throw new Refusal(Refusal.Code.UNAUTHENTICATED, "The token has expired. Get a new one and ask again.");
        }
    }

    static Access toRead(Catalog catalog, Caller caller) {
        if (caller.kind() == Caller.Kind.ANONYMOUS
                && (catalog.isPrivate() || catalog.tenant().isPresent())) {
            throw new Refusal(
                    Refusal.Code.UNAUTHENTICATED,
                    "Reading " + catalog.plural() + " needs a token. Send it as `Authorization: Bearer TOKEN`.");
        }
        return new Access(catalog, caller);
    }

    static Access toWrite(Catalog catalog, Caller caller) {
        if (caller.kind() == Caller.Kind.ANONYMOUS) {
            throw new Refusal(
                    Refusal.Code.UNAUTHENTICATED,
                    "Writing needs the admin key or a token. Send it as `Authorization: Bearer KEY`.");
        }
        if (!caller.mayWrite()) {
            throw new Refusal(
                    Refusal.Code.FORBIDDEN,
                    "This token may not write. Use one whose scope has " + Caller.WRITE_SCOPE + ".");
        }
        return new Access(catalog, caller);
    }

    /** The value that the caller's records have in the {@code @tenant} field; null if all records are theirs. */
    @Nullable
    Object tenant() {
        return tenant;
    }

    @Nullable
    String tenantText() {
        return tenant == null ? null : tenant.toString();
    }

    Filter visible() {
        return tenantField == null || tenant == null ? Filter.NONE : new Filter.In(tenantField, List.of(tenant));
    }

    private static Object claimed(Field field, Caller caller) {
        Object claim = caller.claims().get(field.tenantClaim());
        if (!(claim instanceof String || claim instanceof Number) || "".equals(claim)) {
            throw unfit(field);
        }
        try {
            return switch ((Scalar) field.type()) {
                case INT -> Integer.valueOf(claim.toString());
                case LONG -> Long.valueOf(claim.toString());
                default -> claim.toString();
            };
        } catch (NumberFormatException e) {
            throw unfit(field);
        }
    }

    private static Refusal unfit(Field field) {
        return new Refusal(
                Refusal.Code.FORBIDDEN,
                "This token names no tenant. Use one whose claim \"" + field.tenantClaim() + "\" holds a single "
                        + field.type().typeName() + ".");
    }
}
