import { Field, isDate, isNumber } from '../catalog/catalog';
import { addDays, startOf } from '../catalog/days';
import { columnAt, Layout } from '../catalog/layout';
import { BOUNDS, Condition, Operator, View } from '../view/view';

type Filter = Record<string, unknown>;

/** The catalog's `filter` argument for a view. */
export function filterOf(layout: Layout, view: View): Filter {
  const filter = objectFilter(layout.catalog.fields, usableConditions(layout, view));
  if (view.text.trim() && isSearchable(layout)) {
    filter.text = view.isSubstring ? { query: view.text, mode: 'SUBSTRING' } : { query: view.text };
  }
  return filter;
}

export function isSearchable(layout: Layout): boolean {
  return layout.columns.some(({ textField }) => textField);
}

/** The view's conditions that this catalog can take. A link may be older than the catalog's fields. */
export function usableConditions(layout: Layout, view: View): Condition[] {
  return view.conditions.filter(({ path, operator, value }) => {
    const column = columnAt(layout, path);
    return column && operatorsOf(column).includes(operator) && isValueOf(column, value);
  });
}

/** What a field's filter type can do. */
export function operatorsOf(field: Field): readonly Operator[] {
  if (!field.isFilterable) {
    return [];
  }
  if (field.type === 'JSON') {
    return field.isList ? [] : ['hasKey'];
  }
  if (field.type === 'String' && !field.isList && field.pathSeparator === null) {
    return ['in', 'contains', 'eq', 'matches'];
  }
  if (field.type === 'String' || field.type === 'ID') {
    return ['in', 'contains', 'eq'];
  }
  if (isNumber(field) || isDate(field)) {
    return field.isList ? ['in', 'eq'] : ['in', ...BOUNDS];
  }
  return ['in'];
}

function isValueOf(field: Field, value: string): boolean {
  if (field.kind === 'ENUM') {
    return field.enumValues.some(({ name }) => name === value);
  }
  if (isDate(field)) {
    return /^\d{4}-\d\d-\d\d$/.test(value) && !Number.isNaN(Date.parse(value));
  }
  return !isNumber(field) || Number.isFinite(Number(value));
}

/** All conditions inside a list of objects share one `some`: "red" and "size M" mean one variant that is both. */
function objectFilter(fields: readonly Field[], conditions: readonly Condition[]): Filter {
  const filter: Filter = {};
  for (const field of fields) {
    const own = conditions.filter(({ path }) => `${path}.`.startsWith(`${field.path}.`));
    if (own.length > 0 && field.kind === 'OBJECT') {
      const inner = objectFilter(field.children, own);
      filter[field.name] = field.isList ? { some: inner } : inner;
    } else if (own.length > 0) {
      filter[field.name] = leafFilter(field, own);
    }
  }
  return filter;
}

function leafFilter(field: Field, conditions: readonly Condition[]): Filter {
  const filter: Filter = {};
  const isTree = field.pathSeparator !== null;
  for (const { operator, value } of conditions) {
    if (operator === 'in') {
      const name = isTree ? 'under' : field.isList ? 'any' : 'in';
      filter[name] = [...((filter[name] ?? []) as unknown[]), typed(field, value)];
    } else if (operator === 'eq' && (isTree || field.isList)) {
      filter[isTree ? 'in' : 'all'] = [typed(field, value)];
    } else if (operator === 'lte' && field.type === 'DateTime') {
      filter.lt = startOf(addDays(value, 1));
    } else {
      filter[operator] = typed(field, value);
    }
  }
  return filter;
}

function typed(field: Field, value: string): unknown {
  switch (field.type) {
    case 'Int':
    case 'Float':
    case 'BigDecimal':
      return Number(value);
    case 'Boolean':
      return value === 'true';
    case 'DateTime':
      return startOf(value);
    default:
      return value;
  }
}
