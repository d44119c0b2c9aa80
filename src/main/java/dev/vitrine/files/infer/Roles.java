package dev.vitrine.files.infer;

import dev.vitrine.catalog.Scalar;
import dev.vitrine.files.spelling.Headers;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides what each field is for: whether it is searched and how heavily, counted, filtered, or the rank. */
final class Roles {

    private static final int TITLE = 4;
    private static final int OTHER_NAME = 3;
    private static final int TELLING = 2;
    private static final int PLAIN = 1;

    private static final int FEW_VALUES = 1_000;
    private static final int LABEL_LENGTH = 40;
    private static final int PROSE_LENGTH = 100;

    /** Words before "name" that make it the name of something other than the record. */
    private static final Set<String> NOT_ITS_NAME = Headers.setOf("""
            option option1 option2 option3 attribute download file image meta seo host user column sheet shop store
            category parent""");

    /** Words that say whose name it is, and leave it the record's own. */
    private static final Set<String> ITS_NAME = Headers.setOf("product item full display common book article");

    /** The best sign of popularity first. Ranks and positions are not here, since lower is better for them. */
    private static final List<Pattern> POPULARITY = List.of(
            Pattern.compile("popularity(score|index)?|beliebtheit|popularite|popularidad"),
            Pattern.compile("(total|units|num|global)?(sales|sold|purchases|orders|downloads|installs)(count)?"),
            Pattern.compile("(total|num|numberof|noof)?(ratings|reviews|votes)(count)?|(rating|review|vote)count"),
            Pattern.compile("(total|num|page)?(views|likes|stargazers|followers|plays)(count)?|(view|like|play)count"));

    /** What a count may be taken over, at either end of its name. */
    private static final Pattern PERIOD =
            Pattern.compile("^(daily|weekly|monthly|yearly|annual)|(a|per|last|this)(day|week|month|year)$");

    private final @Nullable Draft title;

    Roles(List<Draft> fields) {
        List<Draft> texts = fields.stream()
                .flatMap(Draft::withDescendants)
                .filter(field -> isText(field) && !field.isInList() && !field.isList())
                .filter(field ->
                        !textsOf(field).isForMachines() && textsOf(field).count() > 0)
                .toList();
        title = texts.stream()
                .filter(Roles::isName)
                .min(Comparator.comparing(Roles::distanceFromTitle))
                .or(() -> texts.stream().filter(Roles::couldBeTitle).findFirst())
                .orElse(null);
    }

    private static int distanceFromTitle(Draft field) {
        List<String> words = field.words();
        int qualifiers =
                (int) words.stream().filter(word -> !ITS_NAME.contains(word)).count() - 1;
        boolean isBesideName = words.contains("model") || !textsOf(field).isMostlyUnique();
        return 2 * Math.max(0, qualifiers) + (isBesideName ? 1 : 0);
    }

    private static boolean isName(Draft field) {
        List<String> words = field.words();
        if (field.isInList() || words.stream().anyMatch(NOT_ITS_NAME::contains) || Topic.MAKER.isIn(words)) {
            return false;
        }
        if (!field.above().isEmpty()) {
            // As in name.common, or in the envelope that some APIs put around every record.
            boolean isEnvelope = Set.of("attributes", "properties", "fields", "node", "source", "data")
                    .containsAll(field.above());
            return (field.above().size() == 1 && Topic.NAME.ends(field.above()))
                    || (isEnvelope && Topic.NAME.ends(words));
        }
        return Topic.NAME.ends(words)
                || (words.size() == 2
                        && Topic.NAME.ends(words.subList(0, 1))
                        && words.get(1).length() == 2
                        && !Topic.isKey(words));
    }

    /** Where no header says so, the first column of short and varied words. */
    private static boolean couldBeTitle(Draft field) {
        TextProfile texts = textsOf(field);
        return texts.hasWords()
                && texts.isMostlyUnique()
                && texts.meanLength() < PROSE_LENGTH
                && !Topic.isKey(field.words())
                && !Topic.CLASS.ends(field.words())
                && !Topic.MAKER.ends(field.words());
    }

    /** 0 if the field is not searched. */
    int weightOf(Draft field) {
        if (!isText(field)) {
            return 0;
        }
        if (field.equals(title)) {
            return TITLE;
        }
        TextProfile texts = textsOf(field);
        List<String> words = field.words();
        boolean isRounded = field.shape().values.numbers.rounded != null && Topic.isCode(words);
        if (texts.count() == 0 || isRounded || texts.isForMachines() || (isLink(words) && !texts.hasSpaces())) {
            return 0;
        }
        if (isName(field) && texts.distinct() > 1) {
            return texts.isMostlyUnique() || words.size() == 1 ? OTHER_NAME : TELLING;
        }
        if (Topic.MAKER.isIn(words) || (Topic.MAKER.isIn(field.above()) && Topic.NAME.ends(words))) {
            return texts.hasWords() ? TELLING : 0;
        }
        if (Topic.KEY.ends(words) && texts.isMostlyUnique() && !words.contains("slug") && !words.contains("handle")) {
            return field.above().isEmpty() || words.contains("sku") ? TELLING : PLAIN;
        }
        // A word that every record has finds nothing out.
        boolean isConstant =
                texts.distinct() == 1 && texts.count() > 2 && !Topic.PROSE.isIn(words) && !Topic.CLASS.ends(words);
        return (texts.hasWords() || Topic.isCode(words))
                        && !isConstant
                        && !(field.isInList() && words.contains("email"))
                ? PLAIN
                : 0;
    }

    private static boolean isLink(List<String> words) {
        return words.contains("url") || words.contains("link") || words.contains("urls");
    }

    boolean isFacet(Draft field) {
        Reading reading = field.reading();
        if (reading == null || reading.type() == Scalar.JSON || reading.texts().count() == 0) {
            return false;
        }
        if (reading.type() != Scalar.STRING) {
            return reading.type() == Scalar.BOOLEAN || !isIdentifier(field);
        }
        TextProfile texts = reading.texts();
        List<String> words = field.words();
        if (pathSeparatorOf(field) != null) {
            return true;
        }
        if (field.equals(title) && (texts.isMostlyUnique() || !words.contains("model"))) {
            return false;
        }
        if (texts.isForMachines()
                || texts.meanLength() > LABEL_LENGTH
                || isProse(field)
                || Topic.PROSE.ends(words)
                || isIdentifier(field)) {
            return false;
        }
        List<String> about = Topic.NAME.ends(words) ? nameless(field) : words;
        if (Topic.CLASS.ends(about) || Topic.MAKER.ends(about) || (field.isList() && Topic.LIST.ends(about))) {
            return texts.count() < 50 || texts.distinct() <= 0.8 * texts.count();
        }
        double share = texts.count() < 50 ? 0.67 : 0.34;
        return texts.distinct() > 1 && texts.distinct() <= Math.min(FEW_VALUES, share * texts.count());
    }

    /** What a "name" is the name of: brand, for both {@code brand_name} and {@code brand.name}. */
    private static List<String> nameless(Draft field) {
        return field.words().size() > 1 ? field.words().subList(0, field.words().size() - 1) : field.above();
    }

    /** A code with few values, such as a language's, is a class rather than an identifier. */
    private static boolean isIdentifier(Draft field) {
        List<String> words = field.words();
        boolean isClassCode = words.contains("code")
                && !textsOf(field).isMostlyUnique()
                && textsOf(field).distinct() <= 300;
        return (Topic.isKey(words) && !isClassCode) || words.contains("ids") || words.contains("email");
    }

    @Nullable
    String pathSeparatorOf(Draft field) {
        boolean isPhrase = field.equals(title)
                || Topic.PROSE.ends(field.words())
                || (isText(field) && isProse(field) && !Topic.CLASS.isIn(field.words()));
        return isText(field) && !isPhrase ? textsOf(field).pathSeparator(Topic.CLASS.isIn(field.words())) : null;
    }

    /** Long text is searched, but nobody filters or sorts by it. */
    boolean isLeftOutOfFilter(Draft field) {
        return isText(field) && isProse(field) && !field.equals(title) && pathSeparatorOf(field) == null;
    }

    private static boolean isProse(Draft field) {
        TextProfile texts = textsOf(field);
        boolean isLong = texts.meanLength() > PROSE_LENGTH
                || (texts.longest() > 2 * PROSE_LENGTH && Topic.PROSE.isIn(field.words()));
        return texts.longest() > 4_000 || (isLong && !texts.isForMachines());
    }

    static @Nullable Draft rankAmong(List<Draft> fields) {
        for (Pattern sign : POPULARITY) {
            for (Draft field : fields) {
                Reading reading = field.reading();
                String counted = PERIOD.matcher(String.join("", field.words())).replaceAll("");
                if (reading != null
                        && reading.type().isNumber()
                        && !field.isList()
                        && sign.matcher(counted).matches()) {
                    return field;
                }
            }
        }
        return null;
    }

    private static boolean isText(Draft field) {
        return field.reading() != null && field.reading().type() == Scalar.STRING;
    }

    private static TextProfile textsOf(Draft field) {
        return field.reading() == null
                ? field.shape().values.texts
                : field.reading().texts();
    }
}
