package dev.vitrine.engine.contract;

import dev.vitrine.query.engine.Engine;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of the contract an engine with indexes of its own. */
abstract class EngineUnderTest {

    private final Function<Path, Engine> engines;

    @TempDir
    private Path folder;

    EngineUnderTest(Function<Path, Engine> engines) {
        this.engines = engines;
    }

    /** Within one test, each engine finds what those before it left. */
    Engine startEngine() {
        return engines.apply(folder);
    }
}
