import { Catalog } from './catalog';
import { isCode } from './format';
import { Column, columnOf, Survey } from './survey';

/** About as many characters as fit across a laptop's screen. */
const TABLE_WIDTH = 150;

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
  const best = bestThatFit(title, columns);
  const shown = columns.filter((column) => best.includes(column));
  return {
    catalog,
    columns,
    title,
    defaultColumns: isNamed(title) ? [...new Set([title, ...shown])] : shown,
    facets: columns.filter(({ control }) => control).toSorted((a, b) => fitAsFacet(b) - fitAsFacet(a)),
  };
}

export function columnAt(layout: Layout, path: string): Column | undefined {
  return layout.columns.find((column) => column.path === path);
}

function fitAsTitle(column: Column): number {
  if (column.type !== 'String' || column.isList || column.isProse || column.isLink) {
    return column.path === 'id' ? 0 : -1;
  }
  const isOwn = !column.path.includes('.');
  const weight = isCode(column) ? 0 : (column.searchWeight ?? 0);
  return (isNamed(column) ? 1000 : 0) + (isOwn ? 100 : 0) + weight + column.variety / 2;
}

function isNamed({ path }: Column): boolean {
  return /^(name|title)(\.|$)/.test(path);
}

function fitAsFacet(column: Column): number {
  return column.isTelling ? (isTally(column) ? 1 : 2) : 0;
}

function bestThatFit(title: Column, columns: readonly Column[]): Column[] {
  const best = [title];
  let width = widthOf(title, 48);
  for (const column of columns.toSorted((a, b) => worth(b) - worth(a))) {
    if (column !== title && worth(column) > 0 && width + widthOf(column, 36) <= TABLE_WIDTH) {
      best.push(column);
      width += widthOf(column, 36);
    }
  }
  return best;
}

/** In characters, with the cell's padding. The longest values decide, and they are well above the mean. */
function widthOf({ length, isList }: Column, widest: number): number {
  return 4 + Math.min(widest, Math.max(11, length * (isList ? 3 : 2)));
}

/** How much a column adds to the table; 0 keeps it out. */
function worth(column: Column): number {
  const isBulky = column.isProse || column.isLink || column.type === 'JSON';
  if (isBulky || !column.isTelling || column.path === 'id' || column.deprecationReason !== null) {
    return 0;
  }
  if (isTally(column) || (isCode(column) && !column.isFacet)) {
    return 1;
  }
  if (column.kind === 'ENUM' || /price|msrp/i.test(column.name)) {
    return 7;
  }
  const isPlain = !column.isList && !column.path.includes('.');
  return 2 + (column.isFacet ? 2 : 0) + (column.searchWeight === null ? 0 : 1) + (isPlain ? 1 : 0);
}

/** A count of something else, such as `reviewCount`, says little about the record itself. */
function isTally({ name }: Column): boolean {
  return name.endsWith('Count');
}
