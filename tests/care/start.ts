import { onTestFinished } from 'vitest';
import { Household } from './household.ts';

export async function household(options) {
  const home = await Household.start(options);
  onTestFinished(() => home.stop());
  return home;
}

export const headlines = (mails) => mails.map(({ to, subject }) => `${to.split('@')[0]}: ${subject}`);
