/** A field somewhere below the top of a selection, and what follows its name: arguments, braces, or nothing. */
export type Selected = readonly [path: string, rest?: string];

/** `maker.name` and `maker.country` give `maker { name country }`. */
export function selection(fields: readonly Selected[]): string {
  const leaves = new Set<string>();
  const objects = new Map<string, Selected[]>();
  for (const [path, rest = ''] of fields) {
    const dot = path.indexOf('.');
    if (dot < 0) {
      leaves.add(path + rest);
    } else {
      const name = path.slice(0, dot);
      objects.set(name, [...(objects.get(name) ?? []), [path.slice(dot + 1), rest]]);
    }
  }
  return [...leaves, ...Array.from(objects, ([name, inner]) => `${name} { ${selection(inner)} }`)].join(' ');
}

/** `name { ... }`, or nothing if nothing is selected in it, since GraphQL has no empty braces. */
export function block(name: string, fields: readonly Selected[]): string {
  return fields.length === 0 ? '' : `${name} { ${selection(fields)} }`;
}

/** What an answer holds at a dotted path that passes through no list. */
export function at(answer: unknown, path: string): unknown {
  return path.split('.').reduce((object, name) => (object as Record<string, unknown> | undefined)?.[name], answer);
}
