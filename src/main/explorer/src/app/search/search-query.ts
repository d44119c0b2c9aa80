import { Operation } from '../api/api';
import { block, Selected, selection } from '../api/selection';
import { isQuantity } from '../catalog/format';
import { columnAt, Layout } from '../catalog/layout';
import { Column } from '../catalog/survey';
import { View } from '../view/view';
import { filterOf } from './filter';

const HIGHLIGHTS = `highlights {
  field text spans { start end }
  snippet(length: 100) { text spans { start end } cutBefore cutAfter }
}`;

export function shownColumns(layout: Layout, view: View): readonly Column[] {
  const chosen = view.columns.flatMap((path) => columnAt(layout, path) ?? []);
  return chosen.length > 0 ? chosen : layout.defaultColumns;
}

export function hasTotals(column: Column): boolean {
  return column.isFacet && isQuantity(column);
}

/** The one request that draws a view: its rows, their highlights, the open facets and the footer. */
export function searchQuery(layout: Layout, view: View, facets: readonly Selected[]): Operation {
  const { name, searchField } = layout.catalog;
  const columns = shownColumns(layout, view);
  const totals = columns.filter(hasTotals).map(({ path }): Selected => [path, '(narrow: true) { sum mean }']);
  const orderBy = view.sort.flatMap(({ path, isDescending }) => {
    const field = columnAt(layout, path)?.orderField;
    return field ? [{ field, direction: isDescending ? 'DESC' : 'ASC' }] : [];
  });
  return {
    query: `${view.isLive ? 'subscription' : 'query'} Search(
      $filter: ${name}Filter, $orderBy: [${name}Order!], $first: Int, $offset: Int
    ) {
      ${searchField}(filter: $filter, orderBy: $orderBy, first: $first, offset: $offset) {
        totalCount
        correctedQuery
        edges {
          node { ${selection([['id'], ...columns.map(({ path }): Selected => [path])])} }
          ${HIGHLIGHTS}
        }
        ${block('facets', facets)}
        ${block('totals: facets', totals)}
      }
    }`,
    variables: {
      filter: filterOf(layout, view),
      orderBy: orderBy.length > 0 ? orderBy : undefined,
      first: view.size,
      offset: (view.page - 1) * view.size,
    },
  };
}
