/** Takes the first free name, or numbers the last. */
export function uniqueName(candidates: readonly string[], taken: Set<string>): string {
  let name = candidates.find((candidate) => !taken.has(candidate));
  for (let count = 2; name === undefined || taken.has(name); count += 1)
    name = `${candidates.at(-1)} ${count}`;
  taken.add(name);
  return name;
}
