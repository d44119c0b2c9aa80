package dev.vitrine.files;

import dev.vitrine.catalog.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** One JSON object to a line, with every field. */
final class JsonLinesRecordWriter implements RecordWriter {

    private final OutputStream out;

    JsonLinesRecordWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(Values record) {
        try {
            out.write(RecordJson.of(record).getBytes(StandardCharsets.UTF_8));
            out.write('\n');
        } catch (IOException e) {
            throw Output.failed(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw Output.failed(e);
        }
    }
}
