package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Values;
import dev.vitrine.engine.lucene.LuceneEngine;
import dev.vitrine.query.Filter;
import dev.vitrine.query.Page;
import dev.vitrine.query.Paging;
import dev.vitrine.query.QueryLimits;
import dev.vitrine.query.Search;
import dev.vitrine.query.Searcher;
import dev.vitrine.query.TextQuery;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.query.engine.Engine;
import dev.vitrine.query.engine.Index;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Records in a real index, to be searched by text. */
public final class Shelf implements AutoCloseable {

    private final Catalog catalog;
    private final Engine engine;
    private final Index index;
    private final Searcher searcher;

    public Shelf(Catalog catalog, List<Values> records, Path folder) {
        this.catalog = catalog;
        engine = new LuceneEngine(folder);
        index = engine.open(catalog);
        try (Index.Batch batch = index.rebuild(1)) {
            records.forEach(batch::put);
            batch.commit("1");
        }
        searcher = new Searcher(catalog, index, QueryLimits.DEFAULT);
    }

    /** A query with the API's defaults, but for those that the options change. */
    public TextQuery query(String text, Option... options) {
        List<Option> chosen = List.of(options);
        TextQuery.Typos typos = chosen.contains(Option.ALWAYS) ? TextQuery.Typos.ALWAYS : TextQuery.Typos.AUTO;
        return new TextQuery(
                text,
                catalog.searchedFields(),
                chosen.contains(Option.SUBSTRING) ? TextQuery.Mode.SUBSTRING : TextQuery.Mode.WORDS,
                chosen.contains(Option.ANY) ? TextQuery.Match.ANY : TextQuery.Match.ALL,
                chosen.contains(Option.NEVER) ? TextQuery.Typos.NEVER : typos,
                !chosen.contains(Option.NO_PREFIX),
                chosen.contains(Option.CASE_SENSITIVE));
    }

    public Page search(String text, int first, Option... options) {
        return search(Filter.NONE, new Filter.Text(query(text, options)), first);
    }

    public Page search(Filter visible, Filter filter, int first) {
        Set<Search.Extra> everything = EnumSet.allOf(Search.Extra.class);
        Search search = new Search(
                visible, filter, List.of(), Paging.first(first), Set.copyOf(catalog.fields()), everything, List.of());
        return searcher.search(search, Deadline.after(Duration.ofMinutes(1)));
    }

    @Override
    public void close() {
        index.close();
        engine.close();
    }

    public enum Option {
        SUBSTRING,
        ANY,
        ALWAYS,
        NEVER,
        NO_PREFIX,
        CASE_SENSITIVE
    }
}
