package dev.vitrine.engine.opensearch;

import dev.vitrine.catalog.Refusal;
import java.io.IOException;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** What OpenSearch said to a request, or to one item of it. Details of a failure go in the cause, for the log only. */
record Reply(int status, JsonNode body) {

    static Reply toItem(JsonNode item) {
        return new Reply(item.path("status").asInt(), item);
    }

    boolean isSuccess() {
        return status / 100 == 2 && body.isObject();
    }

    /** Whether OpenSearch itself, and not a server in its place, says that there is no such document or index. */
    boolean isNotFound() {
        return status == 404 && (body.has("found") || has("index_not_found_exception"));
    }

    boolean isConflict() {
        return status == 409;
    }

    boolean isBusy() {
        return status == 429 || status == 503;
    }

    boolean has(String errorType) {
        return errorTypes().contains(errorType);
    }

    /** The body of a success in which every shard took part. */
    JsonNode whole() {
        if (!isSuccess() || body.path("_shards").path("failed").asInt(0) > 0) {
            throw refusal();
        }
        return body;
    }

    Refusal refusal() {
        if (has("too_many_clauses") || has("too_many_nested_clauses")) {
            return tooMuch("The search has more conditions than OpenSearch allows. Use fewer words or conditions, or"
                    + " raise the cluster's indices.query.bool.max_clause_count.");
        }
        if (has("too_many_buckets_exception")) {
            return tooMuch("The facets have more values together than OpenSearch allows. Select fewer, or raise the"
                    + " cluster's search.max_buckets.");
        }
        if (has("too_complex_to_determinize_exception") || has("fuzzy_terms_exception")) {
            return tooMuch("A pattern is too complex for OpenSearch. Shorten it, or use smaller repeat counts.");
        }
        if (status == 401 || status == 403) {
            return unavailable("OpenSearch denies access. Check --opensearch-user, --opensearch-password, the user's"
                    + " permissions and the cluster's index blocks.");
        }
        List<String> types = errorTypes();
        return unavailable("OpenSearch gave no whole answer (" + (types.isEmpty() ? "HTTP " + status : types.get(0))
                + "). Try again shortly; if this lasts, check the cluster's health and --opensearch-url.");
    }

    private List<String> errorTypes() {
        return (body.has("error") ? body.path("error") : body.path("_shards")).findValuesAsString("type");
    }

    private Refusal tooMuch(String message) {
        return new Refusal(Refusal.Code.LIMIT_EXCEEDED, message, details());
    }

    private Refusal unavailable(String message) {
        return new Refusal(Refusal.Code.UNAVAILABLE, message, details());
    }

    private IOException details() {
        return new IOException("HTTP " + status + " " + body.path("error") + body.path("_shards"));
    }
}
