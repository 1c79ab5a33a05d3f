import type { CoreServices } from '../core/services.ts';
import type { AuditServices } from '../features/audit/services.ts';
import type { BackupServices } from '../features/backup/services.ts';
import type { ConsoleServices } from '../features/consoles/services.ts';
import type { GroupServices } from '../features/groups/services.ts';
import type { IssuerServices } from '../features/issuer/services.ts';
import type { OrganisationServices } from '../features/organisation/services.ts';
import type { StaffServices } from '../features/staff/services.ts';
import type { TodayServices } from '../features/today/services.ts';

/** What all features together are handed. Each sees only the part that its own `services.ts` names. */
export type Services = CoreServices &
  AuditServices &
  BackupServices &
  ConsoleServices &
  GroupServices &
  IssuerServices &
  OrganisationServices &
  StaffServices &
  TodayServices;
