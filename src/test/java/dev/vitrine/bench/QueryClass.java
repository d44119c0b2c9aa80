package dev.vitrine.bench;

/** The kinds of question that are timed apart. */
enum QueryClass {
    BROWSE("Browse everything"),
    FILTER("Ticked boxes and a price range"),
    COMMON("A common word"),
    RARE("A rare word"),
    TYPING("Typing a name"),
    TYPO("A typo"),
    SUBSTRING("A substring"),
    SORT("A sort on two keys"),
    DEEP("A page 5,000 records deep"),
    SELLERS("A facet with 100,000 values");

    final String title;

    QueryClass(String title) {
        this.title = title;
    }
}
