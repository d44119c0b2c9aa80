package dev.vitrine.files.load;

import dev.vitrine.files.infer.Scan;
import dev.vitrine.files.rows.Report;
import dev.vitrine.files.spelling.Conventions;
import java.util.function.Supplier;

/**
 * What reading any value of one file may need.
 *
 * @param scan costs a pass over the file, so it is asked only about a value that is ambiguous alone
 */
public record Context(Conventions conventions, Supplier<Scan> scan, Report report) {}
