import { careWords, type CareWords } from '../../shared/messages/care/index.ts';
import { language, locale } from '../../shared/messages/index.ts';

/** The care log's wording, in the language of the screens. */
export const words: CareWords = {
  get locale() {
    return locale();
  },
  say: (key, values) => careWords(language()).say(key, values),
};
