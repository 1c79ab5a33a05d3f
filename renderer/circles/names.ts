import { t } from '../../shared/messages/index.ts';

export function memberName(member: { name: string | null; ours: boolean } | null): string {
  return member?.ours ? t('name.ours') : (member?.name ?? t('name.member'));
}
