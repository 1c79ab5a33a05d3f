import type { CareWords } from '../../messages/care/index.ts';
import { MINUTE, type Time } from '../../time.ts';
import type { DoseMark } from '../doses.ts';
import type { Alarm } from '../entries.ts';
import { spreadsheet } from '../export.ts';
import type { CareLog } from '../log.ts';
import { localTime } from '../schedule.ts';
import type { Period } from './period.ts';
import { doseRecord, type DoseRecord, type RecordedDose } from './record.ts';
import { warningsOf } from './warnings.ts';

const COLUMNS = ['day', 'due', 'zone', 'medicine', 'outcome', 'pressed', 'after', 'note'] as const;

type Row = (string | number)[];

function rowOf(words: CareWords, { day, time, zone, text, timing, status, due, takenAt }: RecordedDose): Row {
  const pressed = takenAt === null ? null : localTime(takenAt, zone);
  const isTimed = timing !== 'as-needed';
  return [
    day,
    isTimed ? time : '',
    zone,
    text,
    words.say(`record.${status}`),
    pressed ? `${pressed.day} ${pressed.time}` : '',
    isTimed && takenAt !== null ? Math.trunc((takenAt - due) / MINUTE) : '',
    '',
  ];
}

export const doseRows = (words: CareWords, { doses }: DoseRecord): Row[] =>
  doses.map((dose) => rowOf(words, dose));

/** Warnings go first, and the notes last. Each has a row with only the last column, so that no count is upset. */
export function doseSheet(words: CareWords, rows: Row[], leftOut: string[], warnings: string[]): string {
  const noted = (note: string): Row => COLUMNS.map((column) => (column === 'note' ? note : ''));
  const notes = [words.say('record.meaning'), words.say('record.scope')];
  return spreadsheet([
    COLUMNS.map((column) => words.say(`record.csv.${column}`)),
    ...warnings.map(noted),
    ...rows,
    ...[...notes, ...leftOut.map((text) => words.say('record.leftOut', { text }))].map(noted),
  ]);
}

/** One row for each dose. The marks are as `doseRecord` needs them. */
export function doseCsv(
  log: CareLog,
  marks: readonly DoseMark[],
  period: Period,
  words: CareWords,
  now: Time,
  alarm: Alarm | null = null,
): string {
  const record = doseRecord(log, marks, period, now);
  return doseSheet(words, doseRows(words, record), record.leftOut, warningsOf(log, words, alarm));
}
