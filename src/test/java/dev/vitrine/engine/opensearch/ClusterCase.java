package dev.vitrine.engine.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Examples;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.query.engine.Index;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.Sort;
import dev.vitrine.query.engine.Tally;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import tools.jackson.databind.JsonNode;

/** An index of its own for each test, in the shared node. */
@Tag("opensearch")
abstract class ClusterCase {

    static final String DATABASE = "shop";
    static final Catalog THING = Examples.catalog("""
            type Thing @catalog {
              id: ID!
              note: String @search
              tags: [String!]! @facet
              amount: BigDecimal @facet
              serial: Long @facet
            }""");
    static final Field NOTE = THING.field("note");
    static final Field TAGS = THING.field("tags");
    static final Field AMOUNT = THING.field("amount");
    static final Field SERIAL = THING.field("serial");

    final LocalOpenSearch node = LocalOpenSearch.shared();
    final OpenSearchSettings settings = node.freshSettings();
    final OpenSearchEngine engine = new OpenSearchEngine(settings, DATABASE);
    final Index index = engine.open(THING);

    @AfterEach
    void drop() {
        index.close();
        engine.drop(THING.name());
        engine.close();
    }

    static Values thing(Object id, Field field, Object value) {
        return Values.builder(THING.type())
                .set(THING.id(), id.toString())
                .set(field, value)
                .build();
    }

    static void commit(Index.Batch batch, Stream<Values> records) {
        try (batch) {
            records.forEach(batch::put);
            batch.commit("position");
        }
    }

    static Deadline ample() {
        return Deadline.after(Duration.ofMinutes(1));
    }

    static Plan page(Condition condition, int skip, int limit, Tally<?>... tallies) {
        List<Sort> byId = List.of(new Sort(THING.id(), false, false, false));
        return new Plan(condition, Scoring.NONE, byId, null, skip, limit, Set.of(NOTE), List.of(tallies));
    }

    static Tally.Scope all(Field field) {
        return new Tally.Scope(field, Condition.ALWAYS, Map.of());
    }

    static Answer answer(Index index, Plan plan) {
        try (Snapshot snapshot = index.snapshot(ample())) {
            return snapshot.answer(plan);
        }
    }

    static List<String> idsIn(Answer answer) {
        return answer.hits().stream().map(hit -> hit.record().id()).toList();
    }

    static void assertRefused(Refusal.Code code, String words, ThrowingCallable call) {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(call)
                .withMessageContaining(words)
                .extracting(Refusal::code)
                .isEqualTo(code);
    }

    void load(Stream<Values> records) {
        commit(index.rebuild(1), records);
    }

    List<String> ids(Condition condition) {
        return idsIn(answer(index, page(condition, 0, 1000)));
    }

    <R> R count(Tally<R> tally) {
        return answer(index, page(Condition.ALWAYS, 0, 0, tally)).resultOf(tally);
    }

    /** Sends a request past Vitrine, which must succeed. */
    JsonNode operate(String method, String path, String json) throws Exception {
        var response = node.send(method, path, json.replace('\'', '"'));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Examples.JSON.readTree(response.body());
    }

    List<String> indexNames() throws Exception {
        return List.copyOf(operate("GET", "/" + settings.indexPrefix() + ".*.thing*/_alias", "")
                .propertyNames());
    }
}
