import { careWords, type CareWords } from '../../shared/messages/care/index.ts';

/** The care log's wording, in the language of the screens. */
export const words: CareWords = careWords('en');
