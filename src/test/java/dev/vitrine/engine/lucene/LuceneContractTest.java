package dev.vitrine.engine.lucene;

import dev.vitrine.engine.contract.EngineContract;
import dev.vitrine.query.engine.Engine;
import java.nio.file.Path;

class LuceneContractTest extends EngineContract {

    @Override
    protected Engine startEngine(Path folder) {
        return new LuceneEngine(folder);
    }
}
