import type { ExportFormat } from '../../shared/care/export-formats.ts';
import type { FamilyView } from '../../shared/care/family.ts';
import type { LogQuery, LogView } from '../../shared/care/log-view.ts';
import type { CareParams } from '../../shared/care/protocol.ts';
import type { RecordPort } from './record/port.ts';

/** What the family screens need. In the console it is main, and in a browser the page itself. */
export interface FamilyPort {
  view(): Promise<FamilyView> | FamilyView;
  log(id: string, query: LogQuery): Promise<LogView> | LogView;
  doses(id: string): RecordPort;
  picture(id: string, hash: string): Promise<string>;
  sendLink(email: string): Promise<unknown>;
  signIn(given: { email: string; code: string }): Promise<unknown>;
  signOut(): Promise<unknown>;
  review(review: CareParams<'review'>): Promise<unknown>;
  reviewMany(reviews: CareParams<'review-many'>): Promise<unknown>;
  actOnLink(): Promise<unknown>;
  dismissLink(): Promise<unknown>;
  answerInvitation(answer: CareParams<'answer-invitation'>): Promise<unknown>;
  answer(answer: CareParams<'answer'>): Promise<unknown>;
  dismissMissing(): Promise<unknown>;
  /** Resolves to whether it was saved. */
  save(id: string, format: ExportFormat): Promise<boolean>;
}
