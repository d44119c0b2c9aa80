package dev.vitrine.query;

/**
 * How much one search may ask for.
 *
 * @param pageSize records in a page
 * @param buckets buckets in one list, which also bounds ranges and bars
 */
public record QueryLimits(int pageSize, int buckets) {

    public static final QueryLimits DEFAULT = new QueryLimits(1000, 1000);
}
