import { t } from '../../shared/messages/index.ts';

export function memberName(member: { name: string | null; ours: boolean } | null): string {
  return member?.ours ? t('name.ours') : (member?.name ?? t('name.member'));
}

/** A name without what people vary when they type one: case, accents, spacing and the kind of apostrophe. */
export function plainName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\p{Diacritic}\p{Cf}\s'’]/gu, '')
    .toLowerCase();
}
