package dev.vitrine.files;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.files.rows.Row;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where rows go that cannot be read: into a file that can be corrected and imported or, given none, into a refusal. */
final class BadRows implements AutoCloseable {

    private final @Nullable Path path;
    private final String heading;
    private @Nullable Writer out;
    private long count;

    BadRows(@Nullable Path path, String heading) {
        this.path = path;
        this.heading = heading;
    }

    static void checkIsNot(Path input, @Nullable Path path) {
        try {
            if (path != null && Files.exists(path) && Files.exists(input) && Files.isSameFile(input, path)) {
                throw Refusal.badInput("--skip-bad-rows would overwrite " + input + " itself. Name another file.");
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    void add(Row row, String fault) {
        if (path == null) {
            throw Refusal.badInput(fault);
        }
        try {
            if (out == null) {
                out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8));
                out.write(heading);
            }
            out.write(row.original().get());
            count++;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    long count() {
        return count;
    }

    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private static Refusal unwritable(@Nullable Path path, IOException cause) {
        return new Refusal(
                Refusal.Code.BAD_USER_INPUT,
                "Cannot write the bad rows to " + path
                        + ". Give --skip-bad-rows a file in a writable folder with room.",
                cause);
    }
}
