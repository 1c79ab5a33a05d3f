/** Which handler serves each action, and what it is handed. An action that has no handler here does not compile. */
import type { Family } from '../../shared/care/family.ts';
import type { Action, ActionFor } from '../../shared/ipc/contract.ts';
import type { Role } from '../../shared/staff/terms.ts';
import type { AtScreen, Router } from '../core/actions/dispatcher.ts';
import type { Handlers, Shift } from '../core/actions/handlers.ts';
import type { Worker } from '../core/worker.ts';
import { auditHandlers } from '../features/audit/handlers.ts';
import { backupHandlers } from '../features/backup/handlers.ts';
import { accountHandlers } from '../features/care/account-handlers.ts';
import { careBackupHandlers } from '../features/care/backup-handlers.ts';
import { careDoorHandlers } from '../features/care/door-handlers.ts';
import { doseHandlers } from '../features/care/dose-handlers.ts';
import { careHandlers } from '../features/care/handlers.ts';
import { CareStation, type CareShift } from '../features/care/station.ts';
import { dailyHandlers } from '../features/circles/daily-handlers.ts';
import { circleHandlers } from '../features/circles/handlers.ts';
import { proposalHandlers } from '../features/circles/proposal-handlers.ts';
import { recoveryHandlers } from '../features/circles/recovery-handlers.ts';
import { consoleHandlers } from '../features/consoles/handlers.ts';
import { countersignHandlers } from '../features/countersigning/handlers.ts';
import { familyDoseHandlers } from '../features/family/dose-handlers.ts';
import { familyDoorHandlers, familyHandlers, type Visit } from '../features/family/handlers.ts';
import { FamilyStation } from '../features/family/station.ts';
import { groupHandlers } from '../features/groups/handlers.ts';
import { issuerHandlers } from '../features/issuer/handlers.ts';
import { supportHandlers } from '../features/issuer/support-handlers.ts';
import { organisationHandlers } from '../features/organisation/handlers.ts';
import { CarePractice } from '../features/practice/care-practice.ts';
import { practiceHandlers } from '../features/practice/handlers.ts';
import { recordHandlers } from '../features/records/handlers.ts';
import { factorHandlers } from '../features/session/factor-handlers.ts';
import { sessionHandlers } from '../features/session/handlers.ts';
import { statusHandlers } from '../features/session/status-handlers.ts';
import { ownAccountHandlers } from '../features/staff/account-handlers.ts';
import { staffDoorHandlers } from '../features/staff/door-handlers.ts';
import { enrolHandlers } from '../features/staff/enrol-handlers.ts';
import { staffHandlers } from '../features/staff/handlers.ts';
import { setUpHandlers } from '../features/staff/set-up-handlers.ts';
import type { StaffStation } from '../features/staff/station.ts';
import { todayHandlers } from '../features/today/handlers.ts';
import type { Services } from './services.ts';
import type { AppSession } from './session.ts';

type AnyShift = Shift<Services> & { station: StaffStation };

const FOR_ANYONE: Handlers<AppSession, ActionFor<'anyone'>> = {
  ...sessionHandlers,
  ...factorHandlers,
  ...setUpHandlers,
  ...staffDoorHandlers,
  ...enrolHandlers,
  ...careDoorHandlers,
  ...familyDoorHandlers,
  ...practiceHandlers,
};

const FOR_STAFF: Handlers<AnyShift, ActionFor<Role>> = {
  ...statusHandlers,
  ...todayHandlers,
  ...circleHandlers,
  ...dailyHandlers,
  ...recoveryHandlers,
  ...proposalHandlers,
  ...organisationHandlers,
  ...auditHandlers,
  ...staffHandlers,
  ...ownAccountHandlers,
  ...countersignHandlers,
  ...consoleHandlers,
  ...recordHandlers,
  ...backupHandlers,
  ...issuerHandlers,
  ...supportHandlers,
  ...groupHandlers,
};

const FOR_CAREGIVERS: Handlers<CareShift, ActionFor<'caregiver'>> = {
  ...careHandlers,
  ...accountHandlers,
  ...careBackupHandlers,
  ...doseHandlers,
};
const FOR_RELATIVES: Handlers<Visit, ActionFor<'relative'>> = { ...familyHandlers, ...familyDoseHandlers };

/** The dispatcher has checked the input against the action's own declaration. */
function run(handlers: object, action: Action, context: object, input: object): unknown {
  return (handlers as Record<Action, (context: object, input: object) => unknown>)[action](context, input);
}

function asStaff(
  { platform, practice, newFactors }: AppSession,
  station: StaffStation<Services>,
  worker: Worker,
): AtScreen {
  const real = station.workspace.services;
  const services = station.decoy?.services ?? real;
  const shift: AnyShift = {
    platform,
    station,
    services,
    real,
    worker,
    newFactors,
    practice: practice !== null,
    paused: practice?.paused ?? false,
    duress: false,
  };
  return {
    role: worker.role,
    touch: () => station.touch(),
    async checkPin(pin, isSignature) {
      const { duress, factors } = await station.confirm(pin, isSignature);
      return { duress: duress && services === real, factors };
    },
    run: (action, input, outcome) => run(FOR_STAFF, action, { ...shift, ...outcome }, input),
    announce: services.announce,
  };
}

function asCaregiver({ platform, practice, newFactors }: AppSession, station: CareStation): AtScreen {
  const shift: CareShift = {
    platform,
    station,
    workspace: station.workspace,
    practice: practice !== null,
    newFactors,
  };
  return {
    role: 'caregiver',
    touch: () => station.touch(),
    run: (action, input) => run(FOR_CAREGIVERS, action, shift, input),
  };
}

function asRelative({ platform }: AppSession, family: Family): AtScreen {
  const visit: Visit = { platform, family };
  return { role: 'relative', run: (action, input) => run(FOR_RELATIVES, action, visit, input) };
}

function atScreen(session: AppSession): AtScreen[] {
  if (session.phase !== 'open') return [];
  const { station, staffStation, practice } = session;
  if (staffStation?.worker) return [asStaff(session, staffStation, staffStation.worker)];
  if (station instanceof FamilyStation) return [asRelative(session, station.family)];
  if (!(station instanceof CareStation)) return [];
  const caregiver = asCaregiver(session, station);
  return practice instanceof CarePractice ? [caregiver, asRelative(session, practice.family)] : [caregiver];
}

export function routerOf(session: AppSession): Router {
  return {
    epoch: () => session.epoch,
    atScreen: () => atScreen(session),
    runForAnyone: (action, input) => session.atDoor(() => run(FOR_ANYONE, action, session, input)),
  };
}
