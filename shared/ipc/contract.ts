import type { z } from 'zod';
import type { ErrorCode, ErrorDetails } from '../errors.ts';
import type { GroupView } from '../groups/view.ts';
import type { CareOutputs } from './care-views.ts';
import type { INPUTS } from './inputs.ts';
import type { PracticeView } from './practice-views.ts';
import type { StaffOutputs } from './staff-views.ts';
import type * as View from './views.ts';

export type Action = keyof typeof INPUTS;
export type Input<A extends Action> = z.infer<(typeof INPUTS)[A]>;

interface Outputs extends CareOutputs, StaffOutputs {
  'session.status': View.SessionView;
  /** The address as it will be stored. */
  'setup.checkRelay': { url: string; fingerprint: string };
  'setup.beginTotp': View.TotpSetupView;
  'display.get': View.DisplayView;
  'status.get': View.StatusView;
  'today.get': View.TodayView;
  'people.list': View.PersonSummary[];
  'people.get': View.CircleView;
  'people.readInvitation': View.InvitationView;
  'people.join': View.PersonRef;
  // What is signed returns the id of its `Delivery`, or of the proposal that waits for a second worker.
  'people.leave': { id: string };
  'people.welcome': { id: string };
  'people.confirmInPerson': { id: string };
  'case.concern': { id: string };
  'case.clear': { id: string };
  'case.rotate': { id: string; proposed?: true };
  'recovery.approve': { id: string; proposed?: true };
  'recovery.object': { id: string };
  'people.page.get': { url: string; qr: string; localOnly: boolean };
  'organisation.moveOut': { code: string; path: string } | null;
  'care.reach.moveOut': Outputs['organisation.moveOut'];
  'groups.get': { groups: GroupView[]; practiceCode: string | null };
  'groups.qr.get': string;
  'groups.act': string;
  'groups.sign': string;
  'recovery.start': View.TicketView;
  'recovery.find': View.RequestView;
  'organisation.get': View.OrganisationView;
  'issuers.read': View.IssuerView;
  'audit.search': View.AuditPage;
  'audit.listPeople': View.PersonRef[];
  'audit.verify': View.AuditCheck;
  /** Null if the worker cancelled the dialog. */
  'audit.export': { entries: number; path: string } | null;
  'practice.get': PracticeView;
  'practice.act': { invitation: string | null };
}
export type Output<A extends Action> = A extends keyof Outputs ? Outputs[A] : null;

export type CallResult<T> = { ok: true; value: T } | { ok: false; code: ErrorCode; details: ErrorDetails };

/** `session`: the phase or the workspace changed, so drop everything. `data`: ask again for what is on screen. */
export type ScreenChange = 'session' | 'data';

/** What the preload script puts at `window.steward`. */
export interface Bridge {
  call<A extends Action>(action: A, input: Input<A>): Promise<CallResult<Output<A>>>;
  /** Returns a function that stops listening. */
  onChange(listener: (change: ScreenChange) => void): () => void;
}

export const CALL_CHANNEL = 'steward:call';
export const CHANGE_CHANNEL = 'steward:change';
