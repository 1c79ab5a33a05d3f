import type { Reach } from '../../shared/care/protocol.ts';
import type { Time } from '../../shared/time.ts';
import type { Context } from '../context.ts';
import type { CareLogs } from './logs.ts';
import type { Sealer } from './sealer.ts';

export interface OutgoingMail {
  /** The same on every try, so that a mail program can drop a repeat. */
  id: string;
  to: string;
  subject: string;
  text: string;
  attachments?: { filename: string; content: string }[];
}

/** Resolves once a mail server has taken the mail. */
export type SendMail = (mail: OutgoingMail) => Promise<void>;

/** What a host can change while the relay runs. */
export interface CareSettings {
  publicUrl: string | null;
  sendMail: SendMail | null;
}

export interface CareOptions extends CareSettings {
  /** 32 bytes, kept outside the database. */
  storageKey: Uint8Array;
  builtIn: boolean;
}

/** The care side of one running relay. */
export interface Care extends Context {
  options: CareOptions;
  sealer: Sealer;
  logs: CareLogs;
  /** When it started or woke. A tablet needs a moment after that before it can be called silent. */
  listeningSince: Time;
  dutiesRanAt: Time;
  /** Has the mail queue worked through soon. */
  post(): void;
}

export function reachOf({ options: { sendMail, builtIn, publicUrl } }: Care, failing = false): Reach {
  return { mail: (!sendMail && 'none') || (failing && 'failing') || 'working', builtIn, publicUrl };
}
