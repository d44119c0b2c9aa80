import { Row } from '../catalog/catalog';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text, and the parts of it that matched. */
export interface Marked {
  readonly text: string;
  readonly spans: readonly Span[];
}

export interface Highlight extends Marked {
  readonly field: string;
  readonly snippet: Marked & { readonly cutBefore: boolean; readonly cutAfter: boolean };
}

export interface Edge {
  readonly node: Row;
  readonly highlights?: readonly Highlight[];
}

export interface Bucket {
  readonly value: string | number | boolean;
  readonly label: string;
  readonly count: number;
  readonly spans?: readonly Span[];
}

export interface PathBucket extends Bucket {
  readonly value: string;
  readonly depth: number;
  readonly hasChildren: boolean;
}

export interface Bar {
  readonly gte: string | number;
  readonly lt: string | number | null;
  readonly count: number;
}

export interface ValueCounts {
  readonly buckets: readonly Bucket[];
  readonly distinctCount?: number;
}

export interface RangeCounts {
  readonly min: string | number | null;
  readonly max: string | number | null;
  readonly histogram?: readonly Bar[];
}

export interface Totals {
  readonly sum: number | null;
  readonly mean: number | null;
}

/** A catalog's connection, as the explorer selects it. `facets` and `totals` are nested as the fields are. */
export interface Page {
  readonly totalCount: number;
  readonly correctedQuery?: string | null;
  readonly edges: readonly Edge[];
  readonly facets?: unknown;
  readonly totals?: unknown;
}

/** The passage around a match, with an ellipsis where the text goes on. */
export function passageOf({ snippet }: Highlight): Marked {
  const lead = snippet.cutBefore ? '… ' : '';
  return {
    text: lead + snippet.text + (snippet.cutAfter ? ' …' : ''),
    spans: snippet.spans.map(({ start, end }) => ({ start: start + lead.length, end: end + lead.length })),
  };
}
