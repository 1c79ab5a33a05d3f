import { Check, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { BackupView } from '../../shared/backup/views.ts';
import { describeError } from '../../shared/messages/errors.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Radios } from '../../ui/design/Choice.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator, useSession } from '../session/session.ts';
import { useWhen } from '../session/status.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { KitDialog } from './KitDialog.tsx';

const SCHEDULES = ['day', 'week', 'never'] as const;

function KitCard({ kit, canChange }: Pick<BackupView, 'kit'> & { canChange: boolean }): ReactNode {
  const [code, setCode] = useState<string | null>(null);
  const label = t(kit ? 'kit.replace' : 'kit.make');
  return (
    <Card
      title={t('kit.title')}
      description={t('kit.body')}
      aside={
        <Tag tone={kit ? 'good' : 'caution'} icon={kit ? Check : TriangleAlert}>
          {kit ? t('kit.made', { by: kit.by, date: formatDate(kit.madeAt) }) : t('kit.none')}
        </Tag>
      }
    >
      {canChange && (
        <PinButton
          label={label}
          button={{ variant: kit ? 'secondary' : 'primary' }}
          title={label}
          submit={t('kit.show')}
          onPin={async (pin) => setCode((await act('backup.beginKit', { pin })).code)}
        >
          <p>{t('kit.private')}</p>
          {kit && <Notice tone="caution">{t('kit.replace.body')}</Notice>}
          {kit?.opensSpare && <p>{t('kit.replace.keys')}</p>}
        </PinButton>
      )}
      {code !== null && <KitDialog code={code} onClose={() => setCode(null)} />}
    </Card>
  );
}

function Backups({
  backup: { kit, every, folder, lastAt, failure },
  canChange,
}: {
  backup: BackupView;
  canChange: boolean;
}): ReactNode {
  const [chosen, setChosen] = useState<BackupView['every']>(every === 'never' ? 'day' : every);
  const [made, setMade] = useState<{ path: string } | null>(null);
  const when = useWhen();
  return (
    <Card title={t('backup.title')} description={t('backup.body')}>
      {failure && (
        <Notice tone="caution" role="alert" title={t('backup.failed')}>
          {t(
            failure === 'disk-full'
              ? 'backup.failed.full'
              : failure === 'file-unwritable'
                ? 'backup.failed.folder'
                : 'backup.failed.other',
            { reason: describeError(failure) },
          )}
        </Notice>
      )}
      <Facts>
        <Fact label={t('backup.last')}>{lastAt === null ? t('backup.last.none') : when(lastAt)}</Fact>
        <Fact label={t('backup.schedule')}>{t(`backup.every.${every}`)}</Fact>
        {folder !== null && <Fact label={t('backup.folder')}>{folder}</Fact>}
      </Facts>
      {made && (
        <Notice tone="good" role="status" title={t('backup.done')}>
          {made.path}
        </Notice>
      )}
      {!kit && <p className="muted small">{t('error.no-kit')}</p>}
      {canChange && kit && (
        <Row>
          <PinButton
            label={t('backup.setSchedule')}
            button={{ variant: every === 'never' ? 'primary' : 'secondary' }}
            title={t('backup.setSchedule')}
            submit={t(chosen === 'never' ? 'action.save' : 'backup.chooseFolder')}
            onPin={(pin) => act('backup.schedule', { every: chosen, pin })}
          >
            {() => (
              <Radios
                label={t('backup.schedule')}
                hint={t('backup.schedule.hint')}
                options={SCHEDULES.map((value) => ({ value, label: t(`backup.every.${value}`) }))}
                value={chosen}
                onChange={setChosen}
              />
            )}
          </PinButton>
          <PinButton
            label={t('backup.now')}
            title={t('backup.now')}
            submit={t('export.submit')}
            onPin={(pin) => act('backup.now', { pin }).then(setMade)}
          >
            <p>{t('backup.now.body')}</p>
          </PinButton>
        </Row>
      )}
    </Card>
  );
}

export function BackupTab(): ReactNode {
  const canChange = useIsAdministrator();
  if (useSession(({ session }) => session?.practice))
    return <Notice tone="practice">{t('backup.practice')}</Notice>;
  return (
    <Query action="backup.get" input={{}}>
      {(backup) => (
        <>
          <KitCard kit={backup.kit} canChange={canChange} />
          <Backups backup={backup} canChange={canChange} />
        </>
      )}
    </Query>
  );
}
