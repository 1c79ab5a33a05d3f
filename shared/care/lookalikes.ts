/** A contact that passes for another takes that one's calls, just as a changed number would. */
import { applyPatch, type Patch } from './patch.ts';
import type { Contact, Settings } from './settings.ts';
import { dialled } from './values.ts';

/** Without accents, punctuation or case, and with the Latin letters that look alike made one. */
function wordsOf(name: string): string[] {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Default_Ignorable_Code_Point}]/gu, '')
    .replace(/[l1|]/g, 'i')
    .replaceAll('0', 'o')
    .replaceAll('rn', 'm')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

const isLatin = (letter: string): boolean => /\p{ASCII}/u.test(letter);
const hasLatinTwins = (letter: string): boolean =>
  /[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Cherokee}\p{sc=Latin}]/u.test(letter);

/** Whether one begins the other, where a letter of another alphabet may stand for a Latin one. */
function readsAlike(a: string, b: string): boolean {
  const [shorter = [], longer = []] = [Array.from(a), Array.from(b)].sort((x, y) => x.length - y.length);
  const fits = (letter: string, place: number): boolean => {
    const other = longer[place] ?? '';
    return (
      letter === other ||
      (isLatin(letter) !== isLatin(other) && hasLatinTwins(letter) && hasLatinTwins(other))
    );
  };
  return shorter.length >= Math.min(3, longer.length) && shorter.every(fits);
}

/** The same but for one letter that is added, dropped or changed after the first. */
function isNearSpelling(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < 4) return false;
  let place = 0;
  while (place < a.length && a[place] === b[place]) place++;
  const rests = (text: string): string[] => [text.slice(place), text.slice(place + 1)];
  return place > 0 && rests(a).some((rest) => rests(b).includes(rest));
}

function passesFor(one: Contact, other: Contact): boolean {
  if (dialled(one.numbers[0] ?? '') === dialled(other.numbers[0] ?? '')) return false;
  if (one.picture !== null && one.picture === other.picture) return true;
  const own = wordsOf(one.name);
  const theirs = wordsOf(other.name);
  const isWithin = (part: string[], whole: string[]): boolean =>
    part.length > 0 && part.every((word) => whole.includes(word));
  return (
    readsAlike(own.join(''), theirs.join('')) ||
    isNearSpelling(own.join(''), theirs.join('')) ||
    isWithin(own, theirs) ||
    isWithin(theirs, own) ||
    (theirs.length > 0 && wordsOf(one.relation).join('') === theirs.join(''))
  );
}

export interface Lookalike {
  id: string;
  /** The name of the contact that it could be taken for. */
  of: string;
}

/** The contacts that a patch makes look like one that was there before, with another number. */
export function lookalikesIn(settings: Settings, patch: Patch): Lookalike[] {
  const changed = patch.flatMap((change) => (change.setting === 'contacts' ? change : []));
  if (changed.length === 0) return [];
  const { contacts } = applyPatch(settings, changed);
  const others = Object.entries(contacts).filter(([id]) => id in settings.contacts);
  return changed.flatMap(({ id, from, to }) => {
    if (!to || to.blocked) return [];
    const twin = others.find(
      ([key, other]) =>
        key !== id && passesFor(to, other) && !(from && !from.blocked && passesFor(from, other)),
    );
    return twin ? { id, of: twin[1].name } : [];
  });
}
