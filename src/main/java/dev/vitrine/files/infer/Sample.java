package dev.vitrine.files.infer;

import dev.vitrine.files.rows.Report;

/** A value to quote in a warning. */
record Sample(String text, long line) {

    @Override
    public String toString() {
        return Report.quoted(text);
    }
}
