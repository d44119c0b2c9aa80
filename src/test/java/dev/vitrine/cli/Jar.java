package dev.vitrine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The packaged jar, run as a user would: from a folder of their own, which holds the default data folder. */
public final class Jar {

    private static final Path FILE = Path.of("target/vitrine.jar").toAbsolutePath();

    public record Outcome(int exitCode, String out, String err) {}

    private Jar() {}

    /** Runs a command to its end. */
    public static Outcome run(Path home, Object... args) {
        try {
            Path out = Files.createTempFile(home, "out", ".txt");
            Path err = Files.createTempFile(home, "err", ".txt");
            Process process = command(home, Map.of(), List.of(args))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(3, TimeUnit.MINUTES)) {
                process.destroy();
                throw new AssertionError("Still running: " + List.of(args) + "\n" + Files.readString(err));
            }
            return new Outcome(process.exitValue(), new String(Files.readAllBytes(out), UTF_8), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static ProcessBuilder command(Path home, Map<String, String> environment, List<?> args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // The optimising compiler only slows a process that lives for seconds. With fewer than three processors,
        // Java 17 avoids its common pool, which would hide faults that larger machines show.
        List<String> words = new ArrayList<>(List.of(
                java, "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:ActiveProcessorCount=3", "-jar", FILE.toString()));
        args.forEach(arg -> words.add(arg.toString()));
        ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("VITRINE_"));
        command.environment().putAll(environment);
        return command;
    }
}
