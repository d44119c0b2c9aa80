import { Operation } from '../api/api';
import { at, block, Selected, selection } from '../api/selection';
import { valuesOf } from '../catalog/catalog';
import { Layout } from '../catalog/layout';
import { Column } from '../catalog/survey';
import { View } from '../view/view';
import { filterOf } from './filter';
import { Edge, Marked, ValueCounts } from './page';

const MOST_FACETS = 6;
const MOST_VALUES = 3;
const MOST_TITLES = 4;

/** A record's title or a corrected spelling to search for, or a facet's value to choose. */
export interface Suggestion extends Marked {
  readonly choice?: { readonly column: Column; readonly value: string; readonly count: number };
}

export interface SuggestionData {
  readonly titles: { readonly correctedQuery: string | null; readonly edges: readonly Edge[] };
  readonly values: { readonly facets?: unknown };
}

export function suggestionQuery(layout: Layout, view: View): Operation {
  const { name, searchField } = layout.catalog;
  const buckets = ` { buckets(search: ${JSON.stringify(view.text.trim())}, first: ${MOST_VALUES}) {
    value label count spans { start end }
  } }`;
  const facets = suggestedFacets(layout).map(({ path }): Selected => [path, buckets]);
  return {
    query: `query Suggestions($withText: ${name}Filter, $withoutText: ${name}Filter) {
      titles: ${searchField}(filter: $withText, first: 20) {
        correctedQuery
        edges { node { ${selection([[layout.title.path]])} } highlights { field text spans { start end } } }
      }
      values: ${searchField}(filter: $withoutText, first: 0) { totalCount ${block('facets', facets)} }
    }`,
    variables: { withText: filterOf(layout, view), withoutText: filterOf(layout, { ...view, text: '' }) },
  };
}

export function suggestionsIn(layout: Layout, { titles, values }: SuggestionData): Suggestion[] {
  const choices = suggestedFacets(layout)
    .flatMap((column) =>
      (at(values.facets, column.path) as ValueCounts).buckets.map(({ value, label, count, spans = [] }) => ({
        text: label,
        spans,
        choice: { column, value: String(value), count },
      })),
    )
    .sort((a, b) => b.choice.count - a.choice.count)
    .slice(0, MOST_VALUES);

  const named = new Map<string, Suggestion>();
  if (titles.correctedQuery !== null) {
    named.set(titles.correctedQuery, { text: titles.correctedQuery, spans: [] });
  }
  for (const { node, highlights } of titles.edges) {
    const [text] = valuesOf(node, layout.title);
    const highlight = highlights?.find(({ field }) => field === layout.title.path);
    if (highlight && typeof text === 'string' && !choices.some((choice) => choice.text === text)) {
      named.set(text, { text, spans: highlight.spans });
    }
  }
  return [...choices, ...[...named.values()].slice(0, MOST_TITLES)];
}

function suggestedFacets(layout: Layout): Column[] {
  return layout.facets
    .filter(({ control, type, kind }) => control === 'values' && (type === 'String' || kind === 'ENUM'))
    .slice(0, MOST_FACETS);
}
