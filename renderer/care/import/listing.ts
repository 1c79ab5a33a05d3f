/** What the picker lists. It is all put into words beforehand, so that drawing and searching stay quick. */
import { mapped, part, type Job } from '../../../shared/import/job.ts';
import type { Remark } from '../../../shared/import/problems.ts';

export interface Candidate {
  entry: number;
  title: string;
  hint: string;
  /** What it duplicates, in words. */
  twin: string | null;
  notes: string[];
}

type Searchable<T> = T & { searchText: string };

export interface Listing {
  candidates: Searchable<Candidate>[];
  skipped: Searchable<Remark>[];
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function* listingOf<T>(found: T[], describe: (one: T) => Candidate, skipped: Remark[]): Job<Listing> {
  function candidateOf(one: T): Searchable<Candidate> {
    const candidate = describe(one);
    return { ...candidate, searchText: folded(`${candidate.title} ${candidate.hint}`) };
  }
  const remarkOf = (one: Remark): Searchable<Remark> => ({
    ...one,
    searchText: folded(`${one.name} ${one.reason}`),
  });
  return {
    candidates: yield* part(0, 0.9, mapped(found, candidateOf)),
    skipped: yield* part(0.9, 1, mapped(skipped, remarkOf)),
  };
}

export function matching<T>(list: Searchable<T>[], search: string): T[] {
  const wanted = folded(search.trim());
  return list.filter(({ searchText }) => searchText.includes(wanted));
}
