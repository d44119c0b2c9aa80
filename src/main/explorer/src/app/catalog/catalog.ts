/** One record, with the fields that were selected. */
export interface Row {
  readonly id: string;
  readonly [field: string]: unknown;
}

/** A `VitrineField`, as the `catalogs` query gives it. */
export interface FieldFacts {
  readonly path: string;
  readonly label: string;
  readonly description: string | null;
  readonly deprecationReason: string | null;
  readonly kind: 'SCALAR' | 'ENUM' | 'OBJECT';
  readonly type: string;
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly isFilterable: boolean;
  readonly isFacet: boolean;
  readonly pathSeparator: string | null;
  readonly searchWeight: number | null;
  readonly textField: string | null;
  readonly orderField: string | null;
  readonly enumValues: readonly { readonly name: string; readonly label: string; readonly isFallback: boolean }[];
}

/** A `VitrineCatalog`, as the `catalogs` query gives it. */
export interface CatalogFacts {
  readonly name: string;
  readonly label: string;
  readonly description: string | null;
  readonly needsToken: boolean;
  readonly searchField: string;
  readonly lookupField: string;
  readonly upsertField: string;
  readonly updateField: string | null;
  readonly deleteField: string;
  readonly fields: readonly FieldFacts[];
}

export const CATALOGS_QUERY = `query Catalogs {
  catalogs {
    name label description needsToken searchField lookupField upsertField updateField deleteField
    fields {
      path label description deprecationReason kind type isList isRequired isFilterable isFacet
      pathSeparator searchWeight textField orderField enumValues { name label isFallback }
    }
  }
}`;

const YES_AND_NO = [
  { name: 'true', label: 'Yes', isFallback: false },
  { name: 'false', label: 'No', isFallback: false },
];

export interface Field extends FieldFacts {
  readonly name: string;
  /** The label with those of the objects around it, for places that do not show them. */
  readonly fullLabel: string;
  readonly children: readonly Field[];
}

export interface Catalog extends CatalogFacts {
  /** The record's own fields. */
  readonly fields: readonly Field[];
  /** The scalar and enum fields at any depth. */
  readonly leaves: readonly Field[];
}

export function readCatalog(facts: CatalogFacts): Catalog {
  const fields = fieldsIn(facts.fields, '', '');
  return { ...facts, fields, leaves: fields.flatMap(leavesOf) };
}

export function isNumber(field: Field): boolean {
  return ['Int', 'Long', 'Float', 'BigDecimal'].includes(field.type);
}

export function isWholeNumber(field: Field): boolean {
  return field.type === 'Int' || field.type === 'Long';
}

export function isDate(field: Field): boolean {
  return field.type === 'Date' || field.type === 'DateTime';
}

/** Whether the field's filter has `gte` and `lte`. */
export function hasRange(field: Field): boolean {
  return (isNumber(field) || isDate(field)) && !field.isList;
}

/** The values of an enum or a boolean; none for any other type. */
export function choicesOf(field: Field): Field['enumValues'] {
  return field.type === 'Boolean' ? YES_AND_NO : field.enumValues;
}

/** All of a record's values for a leaf, through any lists on the way, without nulls. */
export function valuesOf(row: Row, leaf: Field): unknown[] {
  let values: unknown[] = [row];
  const steps = leaf.path.split('.');
  for (const [index, name] of steps.entries()) {
    const isOneValue = index === steps.length - 1 && !leaf.isList;
    values = values
      .map((object) => (object as Row)[name])
      .flat(isOneValue ? 0 : 1)
      .filter((value) => value !== null && value !== undefined);
  }
  return values;
}

function fieldsIn(all: readonly FieldFacts[], prefix: string, outerLabel: string): Field[] {
  return all
    .filter(({ path }) => path.startsWith(prefix) && !path.includes('.', prefix.length))
    .map((facts) => {
      const label = readable(facts.label);
      const repeatsOuter = label.toLowerCase().startsWith(outerLabel.toLowerCase().replace(/s$/, ''));
      const fullLabel = repeatsOuter ? label : `${outerLabel} › ${label}`;
      const children = facts.kind === 'OBJECT' ? fieldsIn(all, `${facts.path}.`, fullLabel) : [];
      return { ...facts, name: facts.path.slice(prefix.length), label, fullLabel, children };
    });
}

function leavesOf(field: Field): Field[] {
  return field.kind === 'OBJECT' ? field.children.flatMap(leavesOf) : [field];
}

/** A label taken from a file's header may still be a program's name, such as `image_url` or `inStock`. */
function readable(label: string): string {
  if (!/^[a-z]\w*$/.test(label)) {
    return label;
  }
  return label
    .replace(/_+|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/\b(id|url|sku|isbn\d*)\b/g, (initials) => initials.toUpperCase())
    .replace(/^./, (first) => first.toUpperCase());
}
