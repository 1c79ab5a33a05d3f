import { isOutage } from '../errors.ts';
import { language } from '../messages/index.ts';
import type { CareApi } from './api.ts';

/** Keeps a person's mail in the language in which they read the screens. */
export class MailLanguage {
  #told: string | null = null;

  /** An older relay does not know the call, and nothing else should wait on it. */
  async tell(api: CareApi, person: string): Promise<void> {
    const chosen = language();
    if (this.#told === `${person} ${chosen}`) return;
    try {
      await api.call('set-language', { language: chosen });
    } catch (error) {
      if (isOutage(error)) return;
    }
    this.#told = `${person} ${chosen}`;
  }
}
