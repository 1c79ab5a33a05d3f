import type { Role } from '../../shared/staff/terms.ts';

/** Someone on an organisation's staff. */
export interface Worker {
  id: string;
  name: string;
  role: Role;
}

export const asWorker = ({ id, name, role }: Worker): Worker => ({ id, name, role });
