/** The reader's wall clock at an instant, as a `datetime-local` input takes it. */
export function localTime(instant: string): string {
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** The reader's calendar day for a `Date` or a `DateTime`. */
export function dayOf(value: string): string {
  return value.includes('T') ? localTime(value).slice(0, 10) : value;
}

export function addDays(day: string, days: number): string {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + days);
  return date.toISOString().slice(0, 10);
}

/** The instant at which a day begins for the reader. */
export function startOf(day: string): string {
  return new Date(`${day}T00:00`).toISOString();
}
