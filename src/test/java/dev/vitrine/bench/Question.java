package dev.vitrine.bench;

import java.util.List;
import java.util.Map;

/**
 * One search page, in terms that every side can put in its own language.
 *
 * @param text null if nothing was typed
 * @param ticked for some of the facets, the values of which a record must have one
 * @param price null for any price
 * @param order empty for relevance; the id breaks ties
 */
record Question(
        Text text,
        Map<Facet, List<String>> ticked,
        PriceRange price,
        List<SortKey> order,
        int offset,
        List<Facet> facets) {

    static final int PAGE_SIZE = 20;
    static final int BUCKETS = 10;
    static final List<Integer> PRICE_EDGES = List.of(10, 25, 50, 100, 250);

    /** Words in lower case, each of which must match in the name, the brand or the description. */
    record Text(Matching matching, List<String> words) {}

    enum Matching {
        WHOLE_WORDS,
        LAST_AS_PREFIX,
        WITH_TYPOS,
        SUBSTRING
    }

    record PriceRange(int gte, int lt) {}

    record SortKey(String field, boolean descending) {}

    /** Each is counted without its own conditions: the price in ranges, the others by their most common values. */
    enum Facet {
        BRAND("brand", "brand"),
        COLOR("color", "color"),
        TAGS("tags", "tags"),
        DEPARTMENT("category", "department"),
        PRICE("price", "price"),
        SELLER("seller", "seller");

        static final List<Facet> SIDEBAR = List.of(BRAND, COLOR, TAGS, DEPARTMENT, PRICE);

        /** Its name in Vitrine. */
        final String field;

        /** Its name in the peers. */
        final String column;

        Facet(String field, String column) {
            this.field = field;
            this.column = column;
        }
    }
}
