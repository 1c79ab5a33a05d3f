/** A patch says what each setting was and what it becomes, so it describes itself, and a clash cannot pass unseen. */
import { canonicalJson } from '../crypto/canonical.ts';
import { patchSchemaOf, placeOf, type ItemChangeOf, type SingleChangeOf } from './patch-schema.ts';
import { COLLECTIONS, MAX_ITEMS, SINGLES, type Collection, type Settings, type Single } from './settings.ts';

export { MAX_CHANGES, placeOf } from './patch-schema.ts';

export type SingleChange = SingleChangeOf<typeof SINGLES>;
export type ItemChange = ItemChangeOf<typeof COLLECTIONS>;
export type SettingChange = SingleChange | ItemChange;
export type Patch = SettingChange[];

export const isSame = (a: unknown, b: unknown): boolean => canonicalJson(a) === canonicalJson(b);

export const patchSchema = patchSchemaOf(SINGLES, COLLECTIONS);

export const isWellFormed = (change: SettingChange): boolean => patchSchema.element.safeParse(change).success;

export function currentValue(settings: Settings, change: SettingChange): SettingChange['from'] {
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
    changes.set(placeOf(change), { ...change, from } as SettingChange);
  }
  return [...changes.values()];
}

/** Without the changes that would leave a setting as it is. */
export function stillWanted(settings: Settings, patch: Patch): Patch {
  return patch.filter((change) => !isSame(currentValue(settings, change), change.to));
}
