package dev.vitrine.graphql;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One GraphQL request, from any transport.
 *
 * @param query the document; may be left out if {@code extensions} names a persisted one
 * @param mayMutate false where the transport must have no effects, as with GET
 */
public record ApiRequest(
        @Nullable String query,
        @Nullable String operationName,
        Map<String, Object> variables,
        Map<String, Object> extensions,
        Caller caller,
        boolean mayMutate) {

    public static ApiRequest of(String query, Map<String, Object> variables, Caller caller) {
        return new ApiRequest(query, null, variables, Map.of(), caller, true);
    }
}
