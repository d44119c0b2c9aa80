package dev.vitrine.engine.opensearch;

import dev.vitrine.engine.contract.EngineContract;
import dev.vitrine.query.engine.Engine;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;

@Tag("opensearch")
class OpenSearchContractTest extends EngineContract {

    private final Map<Path, OpenSearchSettings> settings = new HashMap<>();

    @Override
    protected Engine startEngine(Path folder) {
        return new OpenSearchEngine(
                settings.computeIfAbsent(folder, unused -> LocalOpenSearch.shared().freshSettings()));
    }
}
