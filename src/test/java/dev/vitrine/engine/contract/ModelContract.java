package dev.vitrine.engine.contract;

import dev.vitrine.query.Search;
import dev.vitrine.query.engine.Engine;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An engine answers random searches as the plain model does, while records come, change and go. */
abstract class ModelContract extends EngineUnderTest {

    ModelContract(Function<Path, Engine> engines) {
        super(engines);
    }

    static LongStream smallSeeds() {
        return Trial.seeds(1, 6);
    }

    static LongStream largeSeeds() {
        return Trial.seeds(1001, 1);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("smallSeeds")
    void agreesOnSmallCatalogs(long seed) {
        try (Trial trial = new Trial(startEngine(), seed, seed % 6 == 0 ? 0 : 70)) {
            compare(trial, 25, List.of(1, 20, 8));
        }
    }

    /** Large and small batches make several segments, on which filters are dense, sparse and cached. */
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("largeSeeds")
    void agreesOnThousandsOfRecords(long seed) {
        try (Trial trial = new Trial(startEngine(), seed, 2500)) {
            compare(trial, 20, List.of(900, 5, 200));
        }
    }

    /** After each batch, the searches from before it are asked again, and so are their cursors. */
    private static void compare(Trial trial, int searchesPerRound, List<Integer> batchSizes) {
        Agreement agreement = new Agreement(trial);
        Map<Search, List<String>> asked = askNew(trial, agreement, searchesPerRound);
        for (int size : batchSizes) {
            trial.change(size, size / 2 + 1);
            asked.forEach((search, cursors) -> {
                if (trial.dice.oneIn(4)) {
                    agreement.check(search);
                }
                if (!cursors.isEmpty()) {
                    agreement.check(Trial.withPaging(search, trial.searches.paging(cursors)));
                }
            });
            asked = askNew(trial, agreement, searchesPerRound);
        }
    }

    private static Map<Search, List<String>> askNew(Trial trial, Agreement agreement, int count) {
        Map<Search, List<String>> asked = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Search search = trial.searches.next();
            if (trial.model.search(search).hits().isEmpty()) {
                // A third of random filters find nothing, and that tests little.
                search = trial.searches.next();
            }
            asked.put(search, agreement.check(search));
        }
        return asked;
    }
}
