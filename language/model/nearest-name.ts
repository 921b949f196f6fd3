// The name that a misspelt word was probably meant to be.
import { distance } from 'fastest-levenshtein';

/** Of names that are equally near, the first wins. Undefined if none is near enough to be a slip. */
export function nearestName<Name extends string>(word: string, names: Iterable<Name>): Name | undefined {
  const typed = word.toLowerCase();
  let nearest: Name | undefined;
  let limit = typed.length < 4 ? 2 : 3;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= limit) continue;
    const gap = distance(typed, name.toLowerCase());
    if (gap < limit) [nearest, limit] = [name, gap];
  }
  return nearest;
}
