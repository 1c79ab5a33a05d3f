/** Recorded doses, sorted into the rows of a grid. */
import type { DoseStatus, RecordedDose } from './record.ts';

interface GridRow {
  /** A time of day, or the `timing` of doses that have no one time. */
  when: string;
  byDay: Map<string, RecordedDose[]>;
}

/** A medicine under one wording. Each step of a taper is one, and so is a new name. */
export interface Medicine {
  key: string;
  text: string;
  doses: RecordedDose[];
}

function grouped(doses: RecordedDose[], keyOf: (dose: RecordedDose) => string): Map<string, RecordedDose[]> {
  const groups = new Map<string, RecordedDose[]>();
  for (const dose of doses) {
    const key = keyOf(dose);
    const group = groups.get(key);
    if (group) group.push(dose);
    else groups.set(key, [dose]);
  }
  return groups;
}

/** In the order of their first doses, with each one's later wordings straight after it. */
export function medicinesIn(doses: RecordedDose[]): Medicine[] {
  return [...grouped(doses, ({ id }) => id)].flatMap(([id, own]) =>
    [...grouped(own, ({ text }) => text)].map(([text, worded]) => ({
      key: `${id} ${text}`,
      text,
      doses: worded,
    })),
  );
}

export function rowsOf({ doses }: Medicine): GridRow[] {
  return [...grouped(doses, ({ timing, time }) => (timing === 'fixed' ? time : timing))]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([when, own]) => ({ when, byDay: grouped(own, ({ day }) => day) }));
}

export const countOf = (doses: RecordedDose[], status: DoseStatus): number =>
  doses.filter((dose) => dose.status === status).length;
