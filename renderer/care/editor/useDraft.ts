import { useRef, useState } from 'react';
import {
  applyPatch,
  currentValue,
  isWellFormed,
  laidOver,
  stillWanted,
  type SettingChange,
  type Patch,
} from '../../../shared/care/patch.ts';
import type { Collection, Item, Settings, Single } from '../../../shared/care/settings.ts';
import type { PersonInCareView } from '../../../shared/care/views.ts';
import { call } from '../../app/bridge.ts';

/** The changes that a caregiver has made and not yet saved. */
export interface Draft {
  patch: Patch;
  /** Without it. */
  saved: Settings;
  /** With the patch applied. A value that is still being typed may be one that could not be saved. */
  settings: Settings;
  set: <S extends Single>(setting: S, value: Settings[S]) => void;
  setItem: <C extends Collection>(collection: C, id: string, item: Item<C> | null) => void;
  /** Onto the item as it is by then, since a picture arrives after the form has moved on. */
  changeItem: <C extends Collection>(collection: C, id: string, changes: Partial<Item<C>>) => void;
  replace: (patch: Patch) => void;
  reload: () => Promise<void>;
}

/** Main keeps a copy, so that hiding the screen or the end of a session loses nothing. */
export function useDraft({ id: log, settings: saved, draft }: PersonInCareView): Draft {
  const [edits, setEdits] = useState(draft);
  // Several edits can come from one press, before any of them is drawn.
  const latest = useRef(draft);
  const patch = stillWanted(saved, edits);

  function replace(next: Patch): void {
    setEdits((latest.current = next));
    call('care.draft.put', { log, patch: next.filter(isWellFormed) }).catch(() => undefined);
  }

  function edit(place: Omit<SettingChange, 'from'> & { id?: string }): void {
    const change = { ...place, from: currentValue(saved, place as SettingChange) } as SettingChange;
    replace(laidOver(stillWanted(saved, latest.current), [change]));
  }

  return {
    patch,
    saved,
    settings: applyPatch(saved, patch),
    set: (setting, to) => edit({ setting, to }),
    setItem: (setting, id, to) => edit({ setting, to, id }),
    changeItem(setting, id, changes) {
      const item = applyPatch(saved, latest.current)[setting][id];
      if (item) edit({ setting, to: { ...item, ...changes }, id });
    },
    replace,
    reload: async () => replace((await call('care.person.get', { log })).draft),
  };
}
