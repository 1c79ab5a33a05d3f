/** A patch says what each setting was and what it becomes, so it describes itself, and a clash cannot pass unseen. */
import { z } from 'zod';
import { canonicalJson } from '../crypto/canonical.ts';
import {
  COLLECTIONS,
  MAX_ITEMS,
  SINGLES,
  type Collection,
  type Item,
  type Settings,
  type Single,
} from './settings.ts';
import { itemIdSchema } from './values.ts';

export const MAX_CHANGES = 500;

export type SingleChange = { [S in Single]: { setting: S; from: Settings[S]; to: Settings[S] } }[Single];
/** Null where the item does not exist. */
export type ItemChange = {
  [C in Collection]: { setting: C; id: string; from: Item<C> | null; to: Item<C> | null };
}[Collection];
export type Change = SingleChange | ItemChange;
export type Patch = Change[];

export const isSame = (a: unknown, b: unknown): boolean => canonicalJson(a) === canonicalJson(b);
export const placeOf = (change: Change): string =>
  'id' in change ? `${change.setting} ${change.id}` : change.setting;

const changeSchemas = [
  ...Object.entries(SINGLES).map(([name, value]) =>
    z.strictObject({ setting: z.literal(name), from: value, to: value }),
  ),
  ...Object.entries(COLLECTIONS).map(([name, item]) =>
    z.strictObject({
      setting: z.literal(name),
      id: itemIdSchema,
      from: item.nullable(),
      to: item.nullable(),
    }),
  ),
];
type ChangeSchema = (typeof changeSchemas)[number];

// The compiler cannot follow the two tables through `Object.entries`.
const changeSchema = z.discriminatedUnion(
  'setting',
  changeSchemas as [ChangeSchema, ...ChangeSchema[]],
) as unknown as z.ZodType<Change>;

export const patchSchema = z
  .array(changeSchema)
  .max(MAX_CHANGES)
  .refine((patch) => new Set(patch.map(placeOf)).size === patch.length);

export const isWellFormed = (change: Change): boolean => changeSchema.safeParse(change).success;

export function currentValue(settings: Settings, change: Change): Change['from'] {
  return 'id' in change ? (settings[change.setting][change.id] ?? null) : settings[change.setting];
}

/** The changes that were made against a value which has since changed. */
export function clashes(settings: Settings, patch: Patch): Patch {
  return patch.filter((change) => !isSame(currentValue(settings, change), change.from));
}

/** Returns new settings. It does not look for clashes. */
export function applyPatch(settings: Settings, patch: Patch): Settings {
  const result: Record<string, unknown> = { ...settings };
  // A collection is copied once, however many of its items change.
  const collections = new Map<Collection, Map<string, unknown>>();
  for (const change of patch) {
    if ('id' in change) {
      const items =
        collections.get(change.setting) ?? new Map<string, unknown>(Object.entries(settings[change.setting]));
      collections.set(change.setting, items);
      items.delete(change.id);
      if (change.to !== null) items.set(change.id, change.to);
    } else {
      result[change.setting] = change.to;
    }
  }
  for (const [name, items] of collections) result[name] = Object.fromEntries(items);
  return result as Settings;
}

export function isOverfull(settings: Settings): boolean {
  return (Object.keys(COLLECTIONS) as Collection[]).some(
    (name) => Object.keys(settings[name]).length > MAX_ITEMS[name],
  );
}

/** The patch that leads from one to the other. */
export function diff(before: Settings, after: Settings): Patch {
  const singles = (Object.keys(SINGLES) as Single[]).map((setting) => ({
    setting,
    from: before[setting],
    to: after[setting],
  }));
  const items = (Object.keys(COLLECTIONS) as Collection[]).flatMap((setting) =>
    Object.keys({ ...before[setting], ...after[setting] }).map((id) => ({
      setting,
      id,
      from: before[setting][id] ?? null,
      to: after[setting][id] ?? null,
    })),
  );
  return [...singles, ...items].filter(({ from, to }) => from !== to && !isSame(from, to)) as Patch;
}

/** The hashes of the pictures that a patch brings in. */
export function picturesIn(patch: Patch): string[] {
  const hashes = patch.flatMap((change) =>
    'id' in change && change.to && 'picture' in change.to ? (change.to.picture ?? []) : [],
  );
  return [...new Set(hashes)];
}

/** One patch that does both. Each change keeps the value that it was first made against, so a clash still shows. */
export function laidOver(earlier: Patch, later: Patch): Patch {
  const changes = new Map(earlier.map((change) => [placeOf(change), change]));
  for (const change of later) {
    const { from } = changes.get(placeOf(change)) ?? change;
    changes.set(placeOf(change), { ...change, from } as Change);
  }
  return [...changes.values()];
}

/** Without the changes that would leave a setting as it is. */
export function stillWanted(settings: Settings, patch: Patch): Patch {
  return patch.filter((change) => !isSame(currentValue(settings, change), change.to));
}
