package dev.vitrine.graphql;

import org.jspecify.annotations.Nullable;

/** The work behind one root field, once its arguments and selection have been read and found good. */
@FunctionalInterface
interface Step {

    /** Gives the field's whole value in the response. */
    @Nullable
    Object run();
}
