import { Selected } from '../api/selection';
import { isDate, isNumber } from '../catalog/catalog';
import { Column } from '../catalog/survey';

export const FEW_BUCKETS = 7;
export const MOST_BUCKETS = 200;

/** How the reader has arranged one facet. It changes what is listed, never what is found. */
export interface Arrangement {
  readonly isOpen: boolean;
  readonly search: string;
  readonly first: number;
  /** The tree nodes whose children are listed. */
  readonly expanded: readonly string[];
}

/** What to select under `facets` to draw one facet. */
export function facetSelection(column: Column, arrangement: Arrangement): Selected {
  switch (column.control) {
    case 'range':
      return [column.path, ` { min max ${histogram(column)} }`];
    case 'tree':
      return [column.path, ` { ${levels(arrangement)} }`];
    default:
      return [column.path, ` { ${values(column, arrangement)} }`];
  }
}

function histogram(column: Column): string {
  if (!isDate(column)) {
    return 'histogram(bars: 24) { gte lt count }';
  }
  const zone = JSON.stringify(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const inZone = column.type === 'DateTime' ? `, timeZone: ${zone}` : '';
  return column.dateUnit ? `histogram(by: ${column.dateUnit}${inZone}) { gte lt count }` : '';
}

function values(column: Column, { search, first }: Arrangement): string {
  if (column.type === 'Boolean') {
    return 'buckets(includeEmpty: true) { value label count }';
  }
  if (isNumber(column)) {
    return `distinctCount buckets(first: ${first}, orderBy: VALUE) { value label count }`;
  }
  return search
    ? `buckets(first: ${first}, search: ${JSON.stringify(search)}) { value label count spans { start end } }`
    : `distinctCount buckets(first: ${first}) { value label count }`;
}

/** The top of a tree, and under an alias each the children of the nodes that are expanded. */
function levels({ search, first, expanded }: Arrangement): string {
  const node = 'value label count depth hasChildren';
  if (search) {
    return `buckets(first: ${first}, search: ${JSON.stringify(search)}) { ${node} spans { start end } }`;
  }
  const below = expanded.map(
    (parent, index) => `below${index}: buckets(under: ${JSON.stringify(parent)}, first: ${first}) { ${node} }`,
  );
  return [`buckets(first: ${first}) { ${node} }`, ...below].join(' ');
}
