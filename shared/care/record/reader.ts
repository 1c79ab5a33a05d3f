/** Fetches a period's marks, and makes the record of them a few weeks at a time, so that its thread stays free. */
import { isOutage } from '../../errors.ts';
import type { CareWords } from '../../messages/care/index.ts';
import type { Clock, Time } from '../../time.ts';
import type { CareApi } from '../api.ts';
import type { CareCopy } from '../copy.ts';
import type { Alarm } from '../entries.ts';
import type { Sleep } from '../follower.ts';
import { wordsFor } from '../log-view.ts';
import { fetchMarks } from '../marks.ts';
import { addDays } from '../schedule.ts';
import { timeInWords } from '../wording.ts';
import { doseRows, doseSheet } from './csv.ts';
import { medicationList, type ListedMedicine } from './medication-list.ts';
import {
  askedPeriod,
  MOST_DAYS,
  MOST_DOSES,
  overlap,
  piecesOf,
  spanOf,
  wholePeriod,
  type Period,
  type PeriodQuery,
} from './period.ts';
import { doseRecord, type DoseRecord } from './record.ts';
import { warningsOf } from './warnings.ts';

const DAYS_AT_ONCE = 14;

interface RecordHost {
  clock: Clock;
  sleep: Sleep;
}

export interface RecordView {
  name: string;
  zone: string;
  /** When it was made. */
  asOf: Time;
  asked: Period;
  /** All that is on record. */
  whole: Period;
  warnings: string[];
  medicines: ListedMedicine[];
  /** What bears on the whole list: that care has ended, that the person is away, or that the tablet is behind. */
  listNotes: string[];
  /** `none`: no day that was asked for is on record. `isCut`: the earlier days did not fit. */
  record: (DoseRecord & { isCut: boolean }) | 'offline' | 'none';
}

const leftOutOf = (pieces: Pick<DoseRecord, 'leftOut'>[]): string[] => [
  ...new Set(pieces.flatMap(({ leftOut }) => leftOut)),
];

export class RecordReader {
  readonly #copy: CareCopy;
  readonly #api: CareApi;
  readonly #host: RecordHost;
  readonly #alarm: Alarm | null;

  /** `alarm` is for a device that has checked the log against more than the copy knows of. */
  constructor(copy: CareCopy, api: CareApi, host: RecordHost, alarm: Alarm | null = null) {
    this.#copy = copy;
    this.#api = api;
    this.#host = host;
    this.#alarm = alarm;
  }

  /** @throws the code with which the relay refused. */
  async view(query: PeriodQuery): Promise<RecordView> {
    const copy = this.#copy;
    const { log } = copy;
    const words = wordsFor();
    const heardAt = this.#heardAt();
    const whole = wholePeriod(log, heardAt);
    const asked = askedPeriod(query, whole);
    const period = overlap(asked, whole);
    const record = await (period ? this.#latest(period, heardAt) : this.#nothing(heardAt)).catch(
      (error: unknown) => {
        if (isOutage(error)) return 'offline' as const;
        throw error;
      },
    );
    // A taper moves on while the relay is out of reach.
    const now = record === 'offline' ? Math.max(heardAt, this.#host.clock()) : heardAt;
    return {
      name: log.state.settings['person.name'],
      zone: log.state.settings['person.zone'],
      asOf: now,
      asked,
      whole,
      warnings: this.#warnings(words),
      medicines: medicationList(log, words, now),
      listNotes: this.#listNotes(words, now, record === 'offline'),
      record,
    };
  }

  /** The whole period, however long. @throws `relay-unreachable`, or the code with which the relay refused. */
  async csv(query: PeriodQuery): Promise<string> {
    const words = wordsFor();
    const now = this.#heardAt();
    const whole = wholePeriod(this.#copy.log, now);
    const period = overlap(askedPeriod(query, whole), whole);
    const pieces = [];
    for await (const piece of period ? this.#pieces(period, now) : [])
      pieces.unshift({ rows: doseRows(words, piece), leftOut: piece.leftOut });
    const rows = pieces.flatMap((piece) => piece.rows);
    return doseSheet(words, rows, leftOutOf(pieces), this.#warnings(words));
  }

  /** By the relay's clock, so that a device whose own is wrong calls no dose overdue. */
  #heardAt(): Time {
    return this.#copy.status?.time ?? Math.floor(this.#host.clock());
  }

  #warnings(words: CareWords): string[] {
    const { log, alarm, status } = this.#copy;
    return warningsOf(log, words, this.#alarm ?? alarm ?? status?.tablet?.alarm ?? null);
  }

  #listNotes(words: CareWords, now: Time, isOffline: boolean): string[] {
    const { log, status, checkedAt } = this.#copy;
    const { settings, endedAt, version } = log.state;
    const { 'person.away': away, 'person.zone': zone } = settings;
    const when = (time: Time): string => timeInWords(words, time, zone);
    if (endedAt !== null) return [words.say('record.list.ended', { at: when(endedAt) })];
    return [
      isOffline && checkedAt !== null && words.say('record.list.offline', { at: when(checkedAt) }),
      (status?.tablet?.applied ?? version) < version && words.say('record.list.behind'),
      away !== null &&
        away.until > now &&
        words.say('record.list.away', { from: when(away.from), until: when(away.until) }),
    ].filter((note) => note !== false);
  }

  /** It still asks the relay, since days that are on record would seem not to be while that is out of reach. */
  async #nothing(now: Time): Promise<'none'> {
    await fetchMarks(this.#api, this.#copy.log.state.id, now, now);
    return 'none';
  }

  /** Newest first. */
  async *#pieces(period: Period, now: Time): AsyncGenerator<DoseRecord> {
    const { log } = this.#copy;
    const marks = await fetchMarks(this.#api, log.state.id, ...spanOf(period));
    for (const [place, piece] of piecesOf(period, DAYS_AT_ONCE).entries()) {
      if (place > 0) await this.#host.sleep(0);
      yield doseRecord(log, marks, piece, now);
    }
  }

  /** As much of the end of a period as one grid holds. */
  async #latest({ from, to }: Period, now: Time): Promise<DoseRecord & { isCut: boolean }> {
    const earliest = addDays(to, 1 - MOST_DAYS);
    const pieces: DoseRecord[] = [];
    let count = 0;
    for await (const piece of this.#pieces({ from: from > earliest ? from : earliest, to }, now)) {
      count += piece.doses.length;
      if (count > MOST_DOSES && pieces.length > 0) break;
      pieces.unshift(piece);
    }
    const period = { from: pieces[0]?.period.from ?? from, to };
    return {
      period,
      doses: pieces.flatMap(({ doses }) => doses),
      leftOut: leftOutOf(pieces),
      isCut: period.from > from,
    };
  }
}
