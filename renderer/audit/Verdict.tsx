import type { ReactNode } from 'react';
import type { AuditCheck } from '../../shared/audit/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Code } from '../../ui/design/Code.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { Notice } from '../../ui/design/Notice.tsx';

/** Says what the check showed, and what it could not. */
export function Verdict({
  check: { size, fault, witnessed, witnessIsLocal, key },
}: {
  check: AuditCheck;
}): ReactNode {
  if (fault) {
    return (
      <Notice tone="danger" role="alert" title={t('verify.bad')}>
        <p>
          {t(`verify.${fault.kind}`)} {fault.index !== null && t('verify.bad.at', { index: fault.index })}
        </p>
        <p>{t('verify.bad.body')}</p>
      </Notice>
    );
  }
  return (
    <Notice tone="good" role="status" title={t('verify.good')}>
      <p>
        {t('verify.good.body', { size })}{' '}
        {witnessed === null ? t('verify.unwitnessed') : t('verify.witnessed', { witnessed })}{' '}
        {witnessIsLocal && t('verify.local')}
      </p>
      <Disclosure label={t('verify.key')}>
        <Code>{key}</Code>
      </Disclosure>
    </Notice>
  );
}
