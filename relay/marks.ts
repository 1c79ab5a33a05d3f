/**
 * A count for each device, which it raises after leaving something here that must not be lost. A store that was
 * restored from an older backup gives back a lower one, and the device then leaves everything again.
 */
import { query, type Store } from './database.ts';

const RAISE = `INSERT INTO marks (device, mark) VALUES (?, 1)
  ON CONFLICT (device) DO UPDATE SET mark = marks.mark + 1 RETURNING mark`;

export async function markOf(store: Store, device: string): Promise<number> {
  const [row] = await query<{ mark: number }>(store, 'SELECT mark FROM marks WHERE device = ?', device);
  return row?.mark ?? 0;
}

export async function raiseMark(store: Store, device: string): Promise<number> {
  const [row] = await query<{ mark: number }>(store, RAISE, device);
  return row?.mark ?? 0;
}
