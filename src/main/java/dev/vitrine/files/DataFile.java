package dev.vitrine.files;

import dev.vitrine.catalog.Catalog;
import java.io.InputStream;
import java.nio.file.Path;

/** A file of records in any form that Vitrine reads. Every failure is a {@code Refusal}. */
public final class DataFile implements AutoCloseable {

    private DataFile() {}

    public static DataFile open(Path path, ReadOptions options) {
        throw new UnsupportedOperationException();
    }

    public static DataFile standardInput(InputStream in, ReadOptions options) {
        throw new UnsupportedOperationException();
    }

    public String name() {
        throw new UnsupportedOperationException();
    }

    public String catalogName() {
        throw new UnsupportedOperationException();
    }

    public long size() {
        throw new UnsupportedOperationException();
    }

    public long position() {
        throw new UnsupportedOperationException();
    }

    public Inference infer() {
        throw new UnsupportedOperationException();
    }

    public Records read(Catalog catalog) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
