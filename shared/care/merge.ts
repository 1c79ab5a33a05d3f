/** Two caregivers changed one item. What only one of them changed is kept, field by field. */
import { currentValue, isSame, type SettingChange } from './patch.ts';
import type { Settings } from './settings.ts';

type Fields = Record<string, unknown>;

export interface Merged {
  /** Made against the value as it is now. Where the two disagree, it has this caregiver's choice. */
  change: SettingChange;
  /** What the other did, if anything. */
  theirs: SettingChange | null;
  /** The fields that both changed, to different values. `whole` if there are no fields to tell apart. */
  disputed: string[] | 'whole';
}

const isList = (value: unknown): value is unknown[] => Array.isArray(value);

/** With a field that is absent left out, as it is signed. */
function withField(fields: Fields, name: string, value: unknown): Fields {
  const others = Object.fromEntries(Object.entries(fields).filter(([key]) => key !== name));
  return value === undefined ? others : { ...fields, [name]: value };
}

const agree = (a: unknown, b: unknown): boolean => isSame(a ?? null, b ?? null);

export function merge(settings: Settings, mine: SettingChange): Merged {
  const now = currentValue(settings, mine);
  if (isSame(now, mine.from)) return { change: mine, theirs: null, disputed: [] };
  const theirs = { ...mine, to: now } as SettingChange;
  if (!('id' in mine) || !mine.from || !mine.to || !now)
    return { change: { ...mine, from: now } as SettingChange, theirs, disputed: 'whole' };

  const base: Fields = mine.from;
  const own: Fields = mine.to;
  const other = now as Fields;
  let to = other;
  const disputed: string[] = [];
  for (const name of Object.keys({ ...base, ...own })) {
    const was = base[name];
    const wanted = own[name];
    const found = other[name];
    if (agree(was, wanted)) continue;
    if (name === 'skips' && isList(was) && isList(wanted) && isList(found)) {
      const isKept = (slot: unknown): boolean =>
        !was.includes(slot) || (wanted.includes(slot) && found.includes(slot));
      to = withField(to, name, [...new Set([...found, ...wanted])].filter(isKept));
      continue;
    }
    to = withField(to, name, wanted);
    if (!agree(was, found) && !agree(wanted, found) && name !== 'sameDose') disputed.push(name);
  }
  return { change: { ...mine, from: now, to } as SettingChange, theirs, disputed };
}

/** The caregiver's change, with one disputed field settled. */
export function settleField(
  settings: Settings,
  mine: SettingChange,
  name: string,
  keep: 'mine' | 'theirs',
): SettingChange {
  const found = (currentValue(settings, mine) as Fields)[name];
  const from = withField(mine.from as Fields, name, found);
  return {
    ...mine,
    from,
    to: keep === 'mine' ? mine.to : withField(mine.to as Fields, name, found),
  } as SettingChange;
}

/** A change as if it touched one field alone. */
export function onlyField(change: SettingChange, name: string): SettingChange {
  return {
    ...change,
    to: withField(change.from as Fields, name, (change.to as Fields)[name]),
  } as SettingChange;
}
