package dev.vitrine.files;

import dev.vitrine.catalog.Values;

/** Writes one catalog's records as a file. The file is complete once this is closed. */
public interface RecordWriter extends AutoCloseable {

    /** Throws a {@code Refusal} if the form cannot hold the record, or the stream cannot be written. */
    void write(Values record);

    @Override
    void close();
}
