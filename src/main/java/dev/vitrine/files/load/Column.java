package dev.vitrine.files.load;

import dev.vitrine.catalog.Field;
import dev.vitrine.files.rows.JsonValues;
import dev.vitrine.files.rows.Report;
import java.util.List;

/**
 * A field with the column that it is read from, and the wording of what goes wrong there.
 *
 * @param path the keys that lead to the column
 */
record Column(Field field, List<String> path, Context context) {

    String name() {
        return String.join(".", path);
    }

    BadValue bad(Object value, long line, String fault, String otherType) {
        return bad(value, line, fault + ". Correct it, or declare " + field.name() + " as " + otherType + ".");
    }

    BadValue bad(Object value, long line, String faultAndFix) {
        String shown = value instanceof String text ? text : JsonValues.print(value);
        return new BadValue(context.report().at(line, name()) + Report.quoted(shown) + " " + faultAndFix);
    }

    /** The text, if PostgreSQL can hold it. */
    String checked(String text, long line) {
        if (!Texts.isStorable(text)) {
            throw bad(text, line, Texts.UNSTORABLE);
        }
        return text;
    }
}
