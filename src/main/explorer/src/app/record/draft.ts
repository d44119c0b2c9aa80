import { Field } from '../catalog/catalog';
import { localTime } from '../catalog/days';

/** A record, or an object in one, as it is being edited. Values are as the API takes them. */
export type Draft = Readonly<Record<string, unknown>>;

/** An answer's object as an input, which must not have the `__typename`s that Apollo asked for. */
export function draftOf(fields: readonly Field[], object: unknown): Draft {
  return Object.fromEntries(
    fields.map(({ name, kind, children }) => {
      const value = (object as Draft)[name];
      if (kind !== 'OBJECT' || value === null) {
        return [name, value];
      }
      return [name, Array.isArray(value) ? value.map((item) => draftOf(children, item)) : draftOf(children, value)];
    }),
  );
}

/** Only the fields that were changed, so that a save keeps what others have changed meanwhile in the rest. */
export function changesIn(draft: Draft, original: Draft): Draft {
  return Object.fromEntries(
    Object.entries(draft).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(original[name] ?? null)),
  );
}

/** A leaf's value as its input shows it: a list has one element on each line. */
export function toText(field: Field, value: unknown): string {
  if (value === null || value === undefined) {
    return '';
  }
  if (field.type === 'JSON') {
    return JSON.stringify(value, null, 2);
  }
  if (Array.isArray(value)) {
    return value.join('\n');
  }
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return field.type === 'DateTime' ? localTime(text) : text;
}

/** The reverse of `toText`. Throws, with words for the reader, if the text is not a value of the field's type. */
export function fromText(field: Field, text: string): unknown {
  if (field.type === 'JSON') {
    return text.trim() ? JSON.parse(text) : field.isList ? [] : null;
  }
  if (field.isList) {
    return text
      .split('\n')
      .filter((line) => line.trim())
      .map((line) => scalarOf(field, line));
  }
  return text ? scalarOf(field, text) : null;
}

function scalarOf({ type }: Field, text: string): unknown {
  switch (type) {
    case 'Int':
    case 'Float':
    case 'BigDecimal':
      if (!Number.isFinite(Number(text))) {
        throw new Error(`"${text}" is not a number.`);
      }
      return Number(text);
    case 'DateTime':
      return new Date(text).toISOString();
    default:
      return text;
  }
}
