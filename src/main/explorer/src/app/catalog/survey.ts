import { Operation } from '../api/api';
import { at, block, Selected, selection } from '../api/selection';
import { Catalog, Field, isDate, isNumber, isWholeNumber, Row, valuesOf } from './catalog';
import { isWebAddress } from './format';

const SAMPLE_SIZE = 50;
const FEW_NUMBERS = 6;
const MANY_VALUES = 10;
const PROSE_LENGTH = 90;
const DAY_MILLIS = 86_400_000;

/** A first look at a catalog's records, to learn what no schema tells: which fields are worth showing, and how. */
export interface Survey {
  readonly totalCount: number;
  readonly nodes: readonly Row[];
  readonly facets?: unknown;
}

/** A leaf, with what the survey found out about it. */
export interface Column extends Field {
  /** Whether many records have a value, and not nearly all the same one. */
  readonly isTelling: boolean;
  /** The share of the sampled values that differ from each other, from 0 to 1. */
  readonly variety: number;
  /** The mean number of characters in a value. */
  readonly length: number;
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

/** What a facet tells of the whole catalog, where the first records may all be alike. */
interface Spread {
  readonly buckets?: readonly { readonly count: number }[];
  readonly min?: string | number | null;
  readonly max?: string | number | null;
}

export function surveyQuery(catalog: Catalog): Operation {
  const spreads = catalog.leaves.filter(({ isFacet }) => isFacet).map((leaf): Selected => [leaf.path, spreadOf(leaf)]);
  return {
    query: `query Survey {
      survey: ${catalog.searchField}(first: ${SAMPLE_SIZE}) {
        totalCount
        nodes { ${selection(catalog.leaves.map(({ path }) => [path]))} }
        ${block('facets', spreads)}
      }
    }`,
  };
}

export function columnOf(leaf: Field, { totalCount, nodes, facets }: Survey): Column {
  const filled = nodes.map((row) => valuesOf(row, leaf)).filter((values) => values.length > 0);
  const texts = filled.flat().map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  const distinct = new Set(texts).size;
  const length = texts.join('').length / Math.max(1, texts.length);
  const spread = (at(facets, leaf.path) ?? {}) as Spread;
  const isAlike = leaf.isFacet ? isAllAlike(leaf, spread, totalCount) : distinct < 2;
  return {
    ...leaf,
    isTelling: totalCount < 5 || (filled.length >= nodes.length / 3 && !isAlike),
    variety: distinct / Math.max(1, texts.length),
    length,
    isProse: length > PROSE_LENGTH,
    isLink: texts.length > 0 && texts.every(isWebAddress),
    decimals: leaf.type === 'BigDecimal' ? decimalsOf(texts) : 0,
    hasManyValues: leaf.pathSeparator !== null || (spread.buckets?.length ?? 0) > MANY_VALUES,
    control: leaf.isFacet && leaf.isFilterable ? controlOf(leaf, spread) : undefined,
    dateUnit: isDate(leaf) ? dateUnitOf(spread) : undefined,
  };
}

function spreadOf(leaf: Field): string {
  if (isNumber(leaf) || isDate(leaf)) {
    return ' { min max }';
  }
  return leaf.type === 'Boolean' ? ' { buckets { count } }' : ` { buckets(first: ${MANY_VALUES + 1}) { count } }`;
}

function isAllAlike(leaf: Field, { buckets, min, max }: Spread, totalCount: number): boolean {
  if (!buckets) {
    return min === max;
  }
  const isNearlyOne = buckets.length <= 2 && (buckets[0]?.count ?? 0) > 0.95 * totalCount;
  return leaf.pathSeparator === null && (buckets.length < 2 || isNearlyOne);
}

function decimalsOf(numbers: readonly string[]): number {
  const most = numbers.reduce((found, number) => Math.max(found, number.split('.')[1]?.length ?? 0), 0);
  return most <= 2 ? most : 0;
}

function controlOf(leaf: Field, { min, max }: Spread): Column['control'] {
  if (leaf.pathSeparator !== null) {
    return 'tree';
  }
  if (isDate(leaf)) {
    return leaf.isList ? undefined : 'range';
  }
  const hasFewValues = isWholeNumber(leaf) && min !== max && Number(max) - Number(min) < FEW_NUMBERS;
  return isNumber(leaf) && !leaf.isList && !hasFewValues ? 'range' : 'values';
}

function dateUnitOf({ min, max }: Spread): Column['dateUnit'] {
  if (!min || !max) {
    return 'YEAR';
  }
  const days = (new Date(max).getTime() - new Date(min).getTime()) / DAY_MILLIS;
  if (days <= 60) {
    return 'DAY';
  }
  if (days <= 5 * 365) {
    return 'MONTH';
  }
  return days <= 200 * 365 ? 'YEAR' : undefined;
}
