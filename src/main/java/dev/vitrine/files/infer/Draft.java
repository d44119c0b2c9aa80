package dev.vitrine.files.infer;

import dev.vitrine.catalog.Scalar;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field before it has a name and a role.
 *
 * @param reading null for an object
 * @param above the words of the headers of the objects that it lies in
 * @param isInList whether one of those is a list
 */
record Draft(Shape shape, @Nullable Reading reading, List<Draft> children, List<String> above, boolean isInList) {

    static List<Draft> of(Collection<Shape> shapes, List<String> above, boolean isInList, Typing typing) {
        return shapes.stream()
                .map(Shape::unwrapped)
                .map(shape -> of(shape, above, isInList, typing))
                .toList();
    }

    private static Draft of(Shape shape, List<String> above, boolean isInList, Typing typing) {
        if (shape.isJson()) {
            return new Draft(shape, Reading.of(Scalar.JSON, shape), List.of(), above, isInList);
        }
        if (shape.isObject()) {
            List<String> path =
                    Stream.concat(above.stream(), shape.words.stream()).toList();
            return new Draft(
                    shape,
                    null,
                    of(shape.children.values(), path, isInList || shape.isList(), typing),
                    above,
                    isInList);
        }
        return new Draft(shape, typing.of(shape), List.of(), above, isInList);
    }

    String header() {
        return shape.header;
    }

    List<String> words() {
        return shape.words;
    }

    boolean isList() {
        return reading == null
                ? shape.isList()
                : reading.type() != Scalar.JSON && (shape.isList() || reading.separator() != null);
    }

    /** This field and those nested in it. */
    Stream<Draft> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Draft::withDescendants));
    }
}
