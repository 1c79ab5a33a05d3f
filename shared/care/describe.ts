/** An entry in plain sentences. All of it is derived from what was signed: only the reason is typed. */
import { fingerprint } from '../identity/codes.ts';
import type { CareKey, CareWords } from '../messages/care/index.ts';
import type { SecondFactor, SignedAct } from './acts.ts';
import type { Fact } from './entries.ts';
import type { CareLine } from './log.ts';
import type { Lookalike } from './lookalikes.ts';
import type { SettingChange, ItemChange, Patch } from './patch.ts';
import { isSensitive, needsALook } from './sensitive.ts';
import { actOf } from './signed/convert.ts';
import { fieldsInWords, singleInWords, timeInWords } from './wording.ts';

/** `before` is null for something added, and `after` for something removed. */
export interface ChangedValue {
  label: string;
  before: string | null;
  after: string | null;
  /** Hashes, in the row that is about a picture. */
  pictures?: { before: string | null; after: string | null };
}

export interface DescribedChange {
  sentence: string;
  sensitive: boolean;
  rows: ChangedValue[];
}

export interface Described {
  sentence: string;
  group: 'settings' | 'people' | 'tablet' | 'alerts' | 'reviews';
  /** Family is mailed at once, and sees it first. */
  sensitive: boolean;
  changes: DescribedChange[];
  /** A caregiver's reason, or a reader's note. */
  remark: string;
  origin: { ip: string; device: string; confirmed: SecondFactor | null } | null;
}

/** A computer, as people see it named. */
export const deviceName = (key: string): string => fingerprint(key).slice(0, 14);

const reminderName = (words: CareWords, { kind, text }: { kind: string; text: string }): string =>
  words.say(kind === 'medication' ? 'item.medication' : 'item.reminders', { name: text });

/** By what it was called before, so that a change cannot rename itself into something harmless. */
function itemName(words: CareWords, { setting, from, to }: ItemChange): string {
  const item = from ?? to;
  if (!item) return '';
  if ('kind' in item)
    return reminderName(
      words,
      to && 'kind' in to && to.kind === 'medication' ? { ...item, kind: to.kind } : item,
    );
  if ('caption' in item)
    return item.caption ? words.say('item.photos', { name: item.caption }) : words.say('item.photo');
  if ('text' in item) return words.say('item.messages', { name: item.text });
  return words.say(`item.${setting}`, { name: 'who' in item ? item.who : item.name });
}

function itemRows(words: CareWords, change: ItemChange, zone: string): ChangedValue[] {
  const inWords = fieldsInWords(words, zone)[change.setting] as (item: object) => Record<string, string>;
  const before = change.from && inWords(change.from);
  const after = change.to && inWords(change.to);
  const picture = (item: ItemChange['from']): string | null =>
    item && 'picture' in item ? item.picture : null;
  const pictures = { before: picture(change.from), after: picture(change.to) };
  return Object.keys({ ...before, ...after })
    .filter((field) =>
      field === 'picture'
        ? pictures.before !== pictures.after
        : (before?.[field] ?? '') !== (after?.[field] ?? ''),
    )
    .map((field) => ({
      label: words.say(`field.${field}` as CareKey),
      before: before && (before[field] || words.say('none')),
      after: after && (after[field] || words.say('none')),
      ...(field === 'picture' && { pictures }),
    }));
}

export function describeChange(
  words: CareWords,
  change: SettingChange,
  who: string,
  zone: string,
  lookalikes: readonly Lookalike[] = [],
): DescribedChange {
  const sensitive = needsALook(change);
  if ('id' in change) {
    const twins = lookalikes
      .filter(({ id }) => change.setting === 'contacts' && id === change.id)
      .map(({ of }) => ({ label: words.say('field.lookalike'), before: null, after: of }));
    const verb = (change.from === null && 'added') || (change.to === null && 'removed') || 'changed';
    return {
      sentence: words.say(`did.${verb}`, { who, item: itemName(words, change) }),
      sensitive: sensitive || twins.length > 0,
      rows: [...twins, ...itemRows(words, change, zone)],
    };
  }
  const label = words.say(`setting.${change.setting}`);
  const rows = [
    {
      label,
      before: singleInWords(words, change, 'from', zone),
      after: singleInWords(words, change, 'to', zone),
    },
  ];
  return {
    sentence: words.say('did.changed', { who, item: words.say('item.setting', { name: label }) }),
    sensitive,
    rows,
  };
}

interface Names {
  who: string;
  about: string;
}

/** What a log begins with replaces nothing, so its single settings are one list, under the entry's own sentence. */
function firstSettings(
  words: CareWords,
  patch: Patch,
  sentence: string,
  who: string,
  zone: string,
): DescribedChange[] {
  const describe = (change: SettingChange): DescribedChange => {
    const { rows, ...described } = describeChange(words, change, who, zone);
    return { ...described, sensitive: false, rows: rows.map((row) => ({ ...row, before: null })) };
  };
  const rows = patch.flatMap((change) => ('id' in change ? [] : describe(change).rows));
  const items = patch.filter((change) => 'id' in change).map(describe);
  return rows.length > 0 ? [{ sentence, sensitive: false, rows }, ...items] : items;
}

function describeAct(
  words: CareWords,
  { body }: SignedAct,
  ip: string,
  names: Names,
  { zone, lookalikes }: CareLine,
): Described {
  const { computer, confirmed, reason } = body;
  const act = actOf(body);
  const common = { remark: reason, origin: { ip, device: deviceName(computer), confirmed } };
  if (act.kind === 'change') {
    const changes = act.patch.map((change) => describeChange(words, change, names.who, zone, lookalikes));
    const sentence =
      (changes.length === 1 ? changes[0]?.sentence : undefined) ??
      words.say('did.several', { ...names, count: changes.length });
    return {
      ...common,
      sentence,
      group: 'settings',
      sensitive: changes.some((one) => one.sensitive),
      changes,
    };
  }
  const values = {
    ...names,
    name: 'name' in act ? act.name : '',
    email: 'email' in act ? act.email : '',
    device: 'computer' in act ? deviceName(act.computer) : '',
  };
  const sentence = words.say(`act.${act.kind}`, values);
  return {
    ...common,
    sentence,
    group: (act.kind === 'begin' && 'settings') || (act.kind.endsWith('tablet') && 'tablet') || 'people',
    sensitive: isSensitive(act) || act.kind === 'join',
    changes: act.kind === 'begin' ? firstSettings(words, act.patch, sentence, names.who, zone) : [],
  };
}

function describeFact(words: CareWords, fact: Fact, names: Names, line: CareLine): Described {
  if (fact.action === 'signed') return describeAct(words, fact.signed, fact.ip, names, line);
  const plain = { changes: [], remark: '', origin: null };
  switch (fact.action) {
    case 'computer.enrolled': {
      const origin = { ip: fact.ip, device: deviceName(fact.computer), confirmed: null };
      return {
        ...plain,
        sentence: words.say(`fact.${fact.action}`, { ...names }),
        group: 'people',
        sensitive: true,
        origin,
      };
    }
    case 'tablet.enrolled':
      return { ...plain, sentence: words.say(`fact.${fact.action}`), group: 'tablet', sensitive: true };
    case 'reader.reviewed': {
      const sentence = words.say(`fact.reviewed.${fact.verdict}`, { ...names, entry: fact.entry + 1 });
      return { ...plain, sentence, group: 'reviews', sensitive: false, remark: fact.note };
    }
    case 'reader.answered':
      return {
        ...plain,
        sentence: words.say(`fact.answered.${fact.answer}`, { ...names }),
        group: 'people',
        sensitive: true,
      };
    case 'notice.elapsed':
    case 'operator.removed':
      return {
        ...plain,
        sentence: words.say(`fact.${fact.action}`, { ...names }),
        group: 'people',
        sensitive: true,
      };
    default: {
      const times = Object.entries(fact).flatMap(([name, value]) =>
        typeof value === 'number' ? [[name, timeInWords(words, value, line.zone)] as const] : [],
      );
      const item = 'reminder' in fact ? reminderName(words, fact.reminder) : '';
      const sentence = words.say(`fact.${fact.action}`, { ...Object.fromEntries(times), item });
      return {
        ...plain,
        sentence,
        group: 'alerts',
        sensitive: fact.action !== 'alert.back' && fact.action !== 'alert.done-late',
      };
    }
  }
}

/** Entries are numbered from 1 wherever people read them. */
export function describeLine(words: CareWords, line: CareLine): Described {
  const { fact, valid, unchecked, by, about } = line;
  if (!fact)
    return {
      sentence: words.say(unchecked ? 'fact.newer' : 'fact.unreadable'),
      group: 'alerts',
      sensitive: true,
      changes: [],
      remark: '',
      origin: null,
    };
  const described = describeFact(
    words,
    fact,
    { who: by ?? words.say('someone'), about: about ?? words.say('someone') },
    line,
  );
  return valid
    ? described
    : {
        ...described,
        sentence: words.say(unchecked ? 'fact.unchecked' : 'fact.invalid', { sentence: described.sentence }),
        sensitive: true,
      };
}
