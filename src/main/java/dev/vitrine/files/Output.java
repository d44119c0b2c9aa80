package dev.vitrine.files;

import dev.vitrine.catalog.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The caller's stream, buffered, which closing only flushes. */
final class Output extends BufferedOutputStream {

    Output(OutputStream out) {
        super(out, 1 << 16);
    }

    static Refusal failed(Exception cause) {
        Throwable root = cause.getCause() instanceof IOException inner ? inner : cause;
        return new Refusal(
                Refusal.Code.UNAVAILABLE,
                "Cannot write the records (" + root.getMessage()
                        + "). Check that their destination is open and has room.",
                cause);
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
