import { Catalog, isNumber } from './catalog';
import { isCode } from './format';
import { Column, columnOf, Survey } from './survey';

const DEFAULT_COLUMNS = 8;

/** How a catalog is shown until the reader says otherwise. */
export interface Layout {
  readonly catalog: Catalog;
  readonly columns: readonly Column[];
  /** The column that names a record. */
  readonly title: Column;
  readonly defaultColumns: readonly Column[];
  /** The columns that have a facet, the most useful first. */
  readonly facets: readonly Column[];
}

export function layoutOf(catalog: Catalog, survey: Survey): Layout {
  const columns = catalog.leaves.map((leaf) => columnOf(leaf, survey));
  const title = columns.reduce((best, column) => (fitAsTitle(column) > fitAsTitle(best) ? column : best));
  const others = columns.filter((column) => column !== title && worth(column) > 0);
  const best = others.toSorted((a, b) => worth(b) - worth(a)).slice(0, DEFAULT_COLUMNS - 1);
  return {
    catalog,
    columns,
    title,
    defaultColumns: [title, ...others.filter((column) => best.includes(column))],
    facets: columns.filter(({ control }) => control).toSorted((a, b) => Number(b.isTelling) - Number(a.isTelling)),
  };
}

export function columnAt(layout: Layout, path: string): Column | undefined {
  return layout.columns.find((column) => column.path === path);
}

function fitAsTitle(column: Column): number {
  if (column.type !== 'String' || column.isList || column.isProse || column.isLink) {
    return column.path === 'id' ? 0 : -1;
  }
  const isNamed = /^(name|title)(\.|$)/.test(column.path);
  const isOwn = !column.path.includes('.');
  return (isNamed ? 1000 : 0) + (isOwn ? 100 : 0) + (column.searchWeight ?? 0) + (column.isFacet ? 0 : 0.5);
}

/** How much a column adds to the table; 0 keeps it out. */
function worth(column: Column): number {
  const isBulky = column.isProse || column.isLink || column.type === 'JSON';
  if (isBulky || !column.isTelling || column.path === 'id' || column.deprecationReason !== null) {
    return 0;
  }
  if (isCode(column) && isNumber(column)) {
    return 1;
  }
  const isHeadline = column.kind === 'ENUM' || /price|msrp/i.test(column.name);
  const isUsed = column.isFacet || column.searchWeight !== null;
  return 2 + (isHeadline ? 4 : 0) + (isUsed ? 2 : 0) + (column.isList || column.path.includes('.') ? 0 : 1);
}
