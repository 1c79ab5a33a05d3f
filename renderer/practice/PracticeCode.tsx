import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useQuery } from '../app/Query.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Notice } from '../../ui/design/Notice.tsx';

/** A dialog covers the practice panel, so this holds the fictional phone up beside the field. */
export function PracticeCode({ person }: { person: string }): ReactNode {
  const phones = useQuery('practice.get', {}).value?.phones ?? [];
  const code = phones.findLast((phone) => phone.person.id === person && phone.code !== null)?.code;
  return (
    <Notice tone="practice" icon={GraduationCap}>
      {t(code ? 'phone.showing' : 'phone.notAsking')}
      {code && <Code>{code}</Code>}
    </Notice>
  );
}
