import { createContext, use } from 'react';
import { StewardError } from '../../shared/errors.ts';
import type { GroupDeed } from '../../shared/groups/deeds.ts';
import type { GroupView } from '../../shared/groups/view.ts';

/** How the screens reach groups: through the console's bridge, or within the phone page. */
export interface GroupPort {
  get(): Promise<{ groups: GroupView[]; practiceCode: string | null }>;
  /** Resolves to the group's id. */
  act(deed: GroupDeed): Promise<string>;
  qr(group: GroupView): Promise<string>;
  copy(text: string): Promise<unknown>;
}

export const PortContext = createContext<GroupPort | null>(null);

export function usePort(): GroupPort {
  const port = use(PortContext);
  if (!port) throw new StewardError('internal');
  return port;
}
