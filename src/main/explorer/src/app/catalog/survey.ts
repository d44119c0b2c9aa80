import { Operation } from '../api/api';
import { at, block, Selected, selection } from '../api/selection';
import { Catalog, Field, isDate, isNumber, Row, valuesOf } from './catalog';
import { isWebAddress } from './format';

const SAMPLE_SIZE = 50;
const FEW_NUMBERS = 6;
const MANY_VALUES = 10;
const PROSE_LENGTH = 110;
const DAY_MILLIS = 86_400_000;

/** A first look at a catalog's records, to learn what no schema tells: which fields are worth showing, and how. */
export interface Survey {
  readonly nodes: readonly Row[];
  readonly facets?: unknown;
}

/** A leaf, with what the survey found out about it. */
export interface Column extends Field {
  /** Whether most records have a value, and not all the same one. */
  readonly isTelling: boolean;
  readonly isProse: boolean;
  readonly isLink: boolean;
  readonly decimals: number;
  /** Whether its facet has more values than a glance takes in. */
  readonly hasManyValues: boolean;
  /** How its facet is drawn, if it has one. */
  readonly control?: 'values' | 'tree' | 'range';
  /** The bars of a date's histogram; none where even years would be too many. */
  readonly dateUnit?: 'YEAR' | 'MONTH' | 'DAY';
}

interface Spread {
  readonly distinctCount?: number;
  readonly min?: string | null;
  readonly max?: string | null;
}

export function surveyQuery(catalog: Catalog): Operation {
  const spreads = catalog.leaves
    .filter((leaf) => leaf.isFacet && leaf.type !== 'Boolean' && leaf.pathSeparator === null)
    .map((leaf): Selected => [leaf.path, isDate(leaf) ? ' { min max }' : ' { distinctCount }']);
  return {
    query: `query Survey {
      survey: ${catalog.searchField}(first: ${SAMPLE_SIZE}) {
        nodes { ${selection(catalog.leaves.map(({ path }) => [path]))} }
        ${block('facets', spreads)}
      }
    }`,
  };
}

export function columnOf(leaf: Field, { nodes, facets }: Survey): Column {
  const filled = nodes.map((row) => valuesOf(row, leaf)).filter((values) => values.length > 0);
  const texts = filled.flat().map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  const spread = (at(facets, leaf.path) ?? {}) as Spread;
  const distinct = new Set(texts).size;
  const varies = (spread.distinctCount ?? distinct) > 1;
  return {
    ...leaf,
    isTelling: nodes.length < 5 || (filled.length >= nodes.length / 3 && varies),
    isProse: texts.join('').length > texts.length * PROSE_LENGTH,
    isLink: texts.length > 0 && texts.every(isWebAddress),
    decimals: leaf.type === 'BigDecimal' ? decimalsOf(texts) : 0,
    hasManyValues: (spread.distinctCount ?? distinct) > MANY_VALUES,
    control: leaf.isFacet && leaf.isFilterable ? controlOf(leaf, spread) : undefined,
    dateUnit: isDate(leaf) ? dateUnitOf(spread) : undefined,
  };
}

function decimalsOf(numbers: readonly string[]): number {
  const most = numbers.reduce((found, number) => Math.max(found, number.split('.')[1]?.length ?? 0), 0);
  return most <= 2 ? most : 0;
}

function controlOf(leaf: Field, { distinctCount = 0 }: Spread): Column['control'] {
  if (leaf.pathSeparator !== null) {
    return 'tree';
  }
  if (isDate(leaf)) {
    return leaf.isList ? undefined : 'range';
  }
  return isNumber(leaf) && !leaf.isList && distinctCount > FEW_NUMBERS ? 'range' : 'values';
}

function dateUnitOf({ min, max }: Spread): Column['dateUnit'] {
  if (!min || !max) {
    return 'YEAR';
  }
  const days = (Date.parse(max) - Date.parse(min)) / DAY_MILLIS;
  if (days <= 60) {
    return 'DAY';
  }
  if (days <= 5 * 365) {
    return 'MONTH';
  }
  return days <= 200 * 365 ? 'YEAR' : undefined;
}
