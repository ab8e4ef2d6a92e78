/** `A`, `A and B`, `A, B and C`. A long list ends in a count. */
export function listOf(names: readonly string[], joint = 'and', most = 4): string {
  const items =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;
}

export function namesOf(routes: readonly { readonly name: string }[]): string {
  const copies = new Map<string, number>();
  for (const { name } of routes) copies.set(name, (copies.get(name) ?? 0) + 1);
  return listOf(
    [...copies].map(([name, count]) => (count > 1 ? `${count} copies of ${name}` : name)),
  );
}

/** A navigator goes by the name of the screen that holds it. */
export function navigatorName(host: { readonly name: string } | undefined): string {
  return host?.name ?? 'root';
}

export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
