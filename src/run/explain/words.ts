const MOST_NAMES = 4;

/** `A`, `A and B`, `A, B and C`. A long list ends in a count. */
export function listOf(names: readonly string[], joint = 'and'): string {
  const items =
    names.length > MOST_NAMES
      ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} more`]
      : names;
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;
}

export function namesOf(routes: readonly { readonly name: string }[]): string {
  return listOf(routes.map(({ name }) => name));
}

/** A navigator goes by the name of the screen that holds it. */
export function navigatorName(host: { readonly name: string } | undefined): string {
  return host?.name ?? 'root';
}

export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
