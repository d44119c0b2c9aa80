import { choicesOf, Field, isDate, isNumber, isWholeNumber } from './catalog';

/** A field, with the number of decimals that lines its values up, if that is known. */
export type Printable = Field & { readonly decimals?: number };

const COUNT = new Intl.NumberFormat();
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const DAY = /^\d{4}-\d\d-\d\d$/;

export function formatCount(count: number): string {
  return COUNT.format(count);
}

/** A value as a person reads it: an enum by its label, a number or date in the reader's locale. */
export function formatValue(field: Printable, value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (isQuantity(field)) {
    return formatNumber(field, text);
  }
  if (isDate(field) && !Number.isNaN(Date.parse(text))) {
    return (DAY.test(text) ? DATE : DATE_TIME).format(new Date(text));
  }
  return choicesOf(field).find(({ name }) => name === text)?.label ?? text;
}

/** Whether the field's numbers measure something. Years and codes do not, so they are neither grouped nor summed. */
export function isQuantity(field: Field): boolean {
  return isNumber(field) && !(isWholeNumber(field) && (isCode(field) || /^year|Year(?![a-z])/.test(field.name)));
}

/** Whether the field's name says that it identifies something. */
export function isCode(field: Field): boolean {
  return /(^(id|isbn|ean|upc|gtin|sku|zip|code)|Id|Isbn|Sku|Zip|Code|Number)\d*$/.test(field.name);
}

/** Only these become links: a `javascript:` address in a record stays text. */
export function isWebAddress(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\/\S+$/i.test(value);
}

function formatNumber(field: Printable, text: string): string {
  if (field.type === 'Long' && /^-?\d+$/.test(text)) {
    return COUNT.format(BigInt(text));
  }
  return Number(text).toLocaleString(undefined, { minimumFractionDigits: field.decimals, maximumFractionDigits: 20 });
}
