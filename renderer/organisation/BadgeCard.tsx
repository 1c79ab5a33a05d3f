import { BadgeCheck, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { OrganisationView } from '../../shared/organisation/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { PasteField } from '../../ui/design/PasteField.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { CopyButton } from '../app/CopyButton.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator } from '../session/session.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { Application, ApplyButton } from './Apply.tsx';

const BADGE_FAULTS = {
  'too-large': 'text',
  'badge-unreadable': 'text',
  'badge-unknown-issuer': 'text',
  'badge-other-organisation': 'text',
  'badge-expired': 'text',
  'badge-withdrawn': 'text',
};

function InstallDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <PinDialog
      title={t('badge.install')}
      submit={t('badge.submit')}
      blame={BADGE_FAULTS}
      onPin={(pin) => act('organisation.installBadge', { text, pin }).then(() => toast(t('badge.installed')))}
      onClose={onClose}
    >
      {(task) => (
        <PasteField
          label={t('badge.label')}
          hint={t('badge.hint')}
          value={text}
          onChange={setText}
          error={task.errorAt('text')}
          limit={INPUT_LIMITS.pasted}
        />
      )}
    </PinDialog>
  );
}

export function BadgeCard({ organisation }: { organisation: OrganisationView }): ReactNode {
  const { id, badge } = organisation;
  const canChange = useIsAdministrator();
  const [installing, setInstalling] = useState(false);
  const valid = badge?.state === 'valid';

  return (
    <Card
      title={t('badge.title')}
      description={t('badge.body')}
      aside={
        <Tag tone={valid ? 'good' : 'caution'} icon={valid ? BadgeCheck : TriangleAlert}>
          {t(`badge.${badge?.state ?? 'none'}`)}
        </Tag>
      }
    >
      {badge && (
        <Facts>
          <Fact label={t('badge.name')}>{badge.name}</Fact>
          <Fact label={t('badge.issuer')}>{badge.issuer}</Fact>
          <Fact label={t('badge.expires')}>{formatDate(badge.expires)}</Fact>
        </Facts>
      )}
      {!valid && (badge !== null || !organisation.application) && (
        <Notice>{t(badge ? 'badge.lapsed' : 'badge.how')}</Notice>
      )}
      <Application organisation={organisation} />
      <Row>
        {canChange && <ApplyButton organisation={organisation} />}
        {canChange && (
          <Button compact onPress={() => setInstalling(true)}>
            {t('badge.install')}
          </Button>
        )}
        <CopyButton text={id}>{t('organisation.copyId')}</CopyButton>
      </Row>
      <Disclosure label={t('organisation.id')}>
        <Code>{id}</Code>
      </Disclosure>
      {installing && <InstallDialog onClose={() => setInstalling(false)} />}
    </Card>
  );
}
