import type { AuditFact } from '../../../shared/audit/facts.ts';
import { describeAudit } from '../../../shared/messages/audit.ts';
import { inEnglish } from '../../../shared/messages/index.ts';
import { LOCALES } from '../../../shared/messages/languages.ts';
import { catalogue } from '../../../shared/messages/spanish.ts';
import { createTranslator } from '../../../shared/messages/translator.ts';

const TRANSLATORS = [inEnglish, createTranslator(LOCALES.es, catalogue)];

/** An entry's sentence in every language, since whoever searches may not read the language of whoever wrote. */
export const searchableWords = (fact: AuditFact): string =>
  TRANSLATORS.map((say) => describeAudit(fact, say)).join(' ');
