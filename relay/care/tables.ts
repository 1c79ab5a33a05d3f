import type { InvitationState } from '../../shared/care/readers.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { Time } from '../../shared/time.ts';

/** Every `body` and `notes` is sealed, and every `who`, `token`, `code` and `access` is a keyed hash. */
export interface CareTables {
  /** `due_at`: when the relay next has something to look at in this log. */
  care_logs: { id: string; notes: Uint8Array; revision: number; due_at: Time };
  care_entries: { log: string; position: number; leaf: string; body: Uint8Array };
  /** What tablets said of the doses that were due on one day, counted in UTC from 1970. */
  care_doses: { log: string; day: number; body: Uint8Array };
  /** Finds someone's logs. What they may do is read from the log itself. */
  care_access: { who: string; log: string };
  /** A reader who has not accepted. `closed` is 1 once a notice names them, or they are gone from the log. */
  care_invitations: {
    who: string;
    log: string;
    state: InvitationState;
    closed: number;
    made_at: Time;
    body: Uint8Array;
  };
  care_languages: { who: string; language: Language };
  care_pictures: { log: string; hash: string; body: Uint8Array };
  care_accounts: { caregiver: string; access: string; body: Uint8Array };
  care_computers: { key: string; caregiver: string; idle: number; idle_at: Time; ends_at: Time };
  care_links: { token: string; code: string; who: string; body: Uint8Array; made_at: Time };
  care_typed_codes: { log: string; code: string; body: Uint8Array; made_at: Time };
  care_sessions: { token: string; body: Uint8Array; ends_at: Time };
  mail: { id: string; log: string | null; body: Uint8Array; tries: number; next_at: Time; ends_at: Time };
}
