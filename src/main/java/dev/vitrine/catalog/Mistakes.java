package dev.vitrine.catalog;

import graphql.language.Node;
import graphql.language.SourceLocation;

/** Reports a mistake in SDL where it was made. */
final class Mistakes {

    private Mistakes() {}

    static Refusal at(Node<?> node, String causeAndFix) {
        return Refusal.badInput(placeOf(node) + ": " + causeAndFix);
    }

    static String placeOf(Node<?> node) {
        SourceLocation location = node.getSourceLocation();
        return location == null ? "SDL" : location.getSourceName() + ", line " + location.getLine();
    }
}
