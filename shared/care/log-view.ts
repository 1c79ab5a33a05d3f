/** A checked copy of a care log, as family and caregivers read it. */
import { mayConsentNow } from './aliases.ts';
import { careWords, type CareWords } from '../messages/care/index.ts';
import { language } from '../messages/index.ts';
import type { Time } from '../time.ts';
import { wordsOf } from '../words.ts';
import type { CareCopy } from './copy.ts';
import { describeLine, type Described } from './describe.ts';
import type { Alarm, Fact } from './entries.ts';
import type { CareLine, CareLog } from './log.ts';
import { outdatedReader, type Outdated } from './outdated.ts';
import type { CareStatus } from './protocol.ts';
import { readerWith, type InvitationState } from './readers.ts';
import type { CareState } from './state.ts';
import { timeInWords } from './wording.ts';

export const LOG_FILTERS = [
  'all',
  'unreviewed',
  'sensitive',
  'settings',
  'people',
  'tablet',
  'alerts',
  'reviews',
] as const;

export interface LogQuery {
  text: string;
  filter: (typeof LOG_FILTERS)[number];
  /** `urgent`: what is sensitive and unreviewed, then what is unreviewed, then the rest. */
  order: 'urgent' | 'newest';
  limit: number;
}

export interface EntryReview {
  reader: string;
  by: string;
  verdict: 'fine' | 'concern';
  note: string;
}

export interface EntryView extends Described {
  index: number;
  time: Time;
  /** Null if this version cannot read it. */
  action: Fact['action'] | null;
  /** In the tablet's zone, and saying so. */
  when: string;
  valid: boolean;
  unchecked: CareLine['unchecked'];
  /** Every review, oldest first. */
  reviews: EntryReview[];
  /** Of an alert that a later entry has put right. It then waits for no review, unless someone has a concern. */
  settled: 'done-late' | 'back' | 'replaced' | null;
  /** By whoever is reading. Another reader's "looks fine" never settles an entry for them. */
  unreviewed: boolean;
  rank: 'urgent' | 'unreviewed' | 'rest';
  /** The settings' version just after it, if it changed them. */
  version: number | null;
}

export interface NoticeView {
  index: number;
  reader: string;
  name: string;
  /** Null for a removal. */
  email: string | null;
  elapsesAt: Time | null;
  own: boolean;
  mayConsent: boolean;
}

export interface ReaderView {
  id: string;
  name: string;
  email: string;
  /** `unsent`: the relay has not had their name yet. `withdrawn`: they cannot accept. Null until the relay has said. */
  standing: 'following' | InvitationState | 'withdrawn' | 'unsent' | null;
}

export interface LogSummary {
  id: string;
  name: string;
  alarm: Alarm | null;
  outdated: Outdated;
  urgent: number;
  unreviewed: number;
}

export interface LogView extends LogSummary {
  /** How much of the history this device has checked, and when it last did. Null if it has not understood it all. */
  checked: { size: number; at: Time } | null;
  checkpoint: string | null;
  key: string;
  status: Pick<CareStatus, 'mail' | 'builtIn' | 'tablet'> | null;
  readers: ReaderView[];
  notices: NoticeView[];
  entries: EntryView[];
  matching: number;
}

/** In the language of whoever is reading, which need not be the tablet's. */
export const wordsFor = (): CareWords => careWords(language());

interface Worded {
  words: CareWords;
  described: Described;
  when: string;
  search?: string;
}

const worded = new WeakMap<CareLine, Worded>();

function inWords(words: CareWords, line: CareLine): Worded {
  const known = worded.get(line);
  if (known?.words === words) return known;
  const fresh = {
    words,
    described: describeLine(words, line),
    when: timeInWords(words, line.time, line.zone),
  };
  worded.set(line, fresh);
  return fresh;
}

function searchText(entry: Worded): string {
  const { sentence, remark, origin, changes } = entry.described;
  const details = changes.flatMap((change) => [
    change.sentence,
    ...change.rows.flatMap(({ label, before, after }) => [label, before, after]),
  ]);
  const all = [sentence, remark, entry.when, origin?.ip, origin?.device, ...details];
  return (entry.search ??= ` ${wordsOf(all.join(' ')).join(' ')}`);
}

function reviewsByEntry({ lines }: CareLog): Map<number, EntryReview[]> {
  const reviews = new Map<number, EntryReview[]>();
  for (const { fact, valid, by } of lines) {
    if (!valid || fact?.action !== 'reader.reviewed') continue;
    const { entry, reader, verdict, note } = fact;
    reviews.set(entry, [...(reviews.get(entry) ?? []), { reader, by: by ?? '', verdict, note }]);
  }
  return reviews;
}

/** By entry. A "Done" for a stopped medicine, a help press and an altered log are put right by nothing that follows. */
function settledAlerts({ lines }: CareLog): Map<number, EntryView['settled']> {
  const settled = new Map<number, EntryView['settled']>();
  const missed = new Map<string, number[]>();
  const silent: number[] = [];
  const settle = (entries: number[] | undefined, how: EntryView['settled']): void =>
    entries?.splice(0).forEach((entry) => settled.set(entry, how));
  for (const { index, fact, valid } of lines) {
    if (!valid || !fact) continue;
    if (fact.action === 'alert.silent') silent.push(index);
    else if (fact.action === 'alert.back') settle(silent, 'back');
    else if (fact.action === 'tablet.enrolled') settle(silent, 'replaced');
    else if (fact.action === 'alert.missed' || fact.action === 'alert.done-late') {
      const dose = `${fact.reminder.id} ${fact.due}`;
      if (fact.action === 'alert.missed') missed.set(dose, [...(missed.get(dose) ?? []), index]);
      else settle(missed.get(dose), 'done-late');
    }
  }
  return settled;
}

/** Oldest first. `email` is the reader's, or null for a caregiver, for whom any review counts. */
export function entriesOf(log: CareLog, email: string | null): EntryView[] {
  const words = wordsFor();
  const own = email === null ? null : readerWith(log.state, email);
  const reviewed = reviewsByEntry(log);
  const settledBy = settledAlerts(log);
  return log.lines.map((line) => {
    const { index, time, fact, valid, unchecked } = line;
    const { described, when } = inWords(words, line);
    const reviews = reviewed.get(index) ?? [];
    const isOwnAnswer = fact?.action === 'reader.answered' && fact.reader === own;
    const settled = settledBy.get(index) ?? null;
    const hasConcern = reviews.some(({ verdict }) => verdict === 'concern');
    const unreviewed =
      (described.sensitive || fact?.action === 'signed') &&
      !isOwnAnswer &&
      (settled === null || hasConcern) &&
      !reviews.some(({ reader }) => own === null || reader === own);
    const urgent = described.sensitive || hasConcern;
    const rank = unreviewed ? (urgent ? 'urgent' : 'unreviewed') : 'rest';
    const version = valid && fact?.action === 'signed' && 'patch' in fact.signed.body.act ? index + 1 : null;
    const standing = { reviews, settled, unreviewed, rank, version } as const;
    return { ...described, ...standing, index, time, action: fact?.action ?? null, when, valid, unchecked };
  });
}

export function summaryOf(copy: CareCopy, entries: EntryView[]): LogSummary {
  const { log, alarm } = copy;
  return {
    id: log.state.id,
    name: log.state.settings['person.name'],
    alarm,
    outdated: outdatedReader(copy),
    urgent: entries.filter(({ rank }) => rank === 'urgent').length,
    unreviewed: entries.filter(({ unreviewed }) => unreviewed).length,
  };
}

export function noticesOf({ log: { state }, status }: CareCopy, email: string | null): NoticeView[] {
  const own = email === null ? undefined : readerWith(state, email);
  return [...state.notices].map(([index, notice]) => ({
    index,
    reader: notice.reader,
    name: state.readers.get(notice.reader)?.name ?? '',
    email: notice.email,
    elapsesAt: status?.notices.find((one) => one.notice === index)?.elapsesAt ?? null,
    own: notice.reader === own,
    mayConsent: own !== undefined && mayConsentNow(state, notice, own),
  }));
}

/** `expected` may be ahead of the log, by what a caregiver has yet to send. */
export function readersOf({ log: { state }, status }: CareCopy, expected: CareState = state): ReaderView[] {
  const standing = (id: string): ReaderView['standing'] => {
    if (!state.readers.has(id)) return 'unsent';
    if (!status) return null;
    const invitation = status.invited?.find(({ reader }) => reader === id);
    if (!invitation) return 'following';
    return [...state.notices.values()].some(({ reader }) => reader === id) ? 'withdrawn' : invitation.state;
  };
  return [...expected.readers].map(([id, { name, email }]) => ({ id, name, email, standing: standing(id) }));
}

const RANKS = { urgent: 0, unreviewed: 2, rest: 3 };

/** Missed reminders come in batches, so they follow whatever else needs a look. */
const placeOf = ({ rank, action }: EntryView): number =>
  RANKS[rank] + Number(rank === 'urgent' && action === 'alert.missed');

function passes(entry: EntryView, filter: LogQuery['filter']): boolean {
  if (filter === 'unreviewed' || filter === 'sensitive') return entry[filter];
  return filter === 'all' || entry.group === filter;
}

export function logView(copy: CareCopy, email: string | null, query: LogQuery): LogView {
  const { log, status, remembered, checkedAt, key } = copy;
  const all = entriesOf(log, email);
  const words = wordsFor();
  const wanted = wordsOf(query.text);
  const mentions = (line: CareLine | undefined): boolean =>
    wanted.every((word) => line && searchText(inWords(words, line)).includes(` ${word}`));
  const matching = all
    .filter((entry) => passes(entry, query.filter) && mentions(log.lines[entry.index]))
    .sort((a, b) => (query.order === 'urgent' ? placeOf(a) - placeOf(b) : 0) || b.index - a.index);
  return {
    ...summaryOf(copy, all),
    checked: checkedAt === null || log.state.firstNewer !== null ? null : { size: log.size, at: checkedAt },
    checkpoint: remembered,
    key,
    status: status && { mail: status.mail, builtIn: status.builtIn, tablet: status.tablet },
    readers: readersOf(copy),
    notices: noticesOf(copy, email),
    entries: matching.slice(0, query.limit),
    matching: matching.length,
  };
}
