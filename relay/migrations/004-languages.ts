import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

export async function languages(store: Store): Promise<void> {
  await runStatements(store, ['CREATE TABLE care_languages (who TEXT PRIMARY KEY, language TEXT NOT NULL)']);
}
