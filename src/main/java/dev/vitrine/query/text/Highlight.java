package dev.vitrine.query.text;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value in which something matched.
 *
 * @param index its place in a list; inside a list of objects, the place of its element
 */
public record Highlight(Field field, @Nullable Integer index, String text, List<Span> spans) implements MarkedText {

    /** The best passage of at most this many UTF-16 units. */
    public Snippet snippet(int length) {
        if (length < 1) {
            throw Refusal.badInput("A snippet's length must be 1 or more, not " + length + ".");
        }
        return new SnippetCutter(this, length).cut();
    }
}
