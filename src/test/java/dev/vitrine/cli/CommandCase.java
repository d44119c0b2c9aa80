package dev.vitrine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.cli.Jar.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, each test with a data folder of its own. */
abstract class CommandCase {

    @TempDir
    Path home;

    Path data;
    String standardInput = "";
    final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void chooseDataFolder() {
        data = home.resolve("data");
        environment.put("VITRINE_DATA", data.toString());
    }

    Outcome run(Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(new ByteArrayInputStream(standardInput.getBytes(UTF_8)), out, err, false);
        int exitCode = Vitrine.run(Stream.of(args).map(Object::toString).toList(), environment, terminal);
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    Outcome succeed(Object... args) {
        Outcome outcome = run(args);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome;
    }

    /** Returns the message, which has no stack trace. */
    String fail(int exitCode, Object... args) {
        Outcome outcome = run(args);
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(exitCode);
        assertThat(outcome.err()).doesNotContain("\tat ", "Exception");
        return outcome.err();
    }

    Path write(String name, String text) throws IOException {
        Path file = home.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
