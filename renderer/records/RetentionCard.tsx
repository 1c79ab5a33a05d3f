import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { RecordsView } from '../../shared/records/views.ts';
import type { Retention } from '../../shared/staff/terms.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator } from '../session/session.ts';
import { PinDialog } from '../staff/PinForm.tsx';

const YEAR = 365;
const CHOICES: Record<keyof Retention, number[]> = {
  signals: [7, 30, 90, YEAR],
  people: [30, 90, YEAR, 3 * YEAR, 7 * YEAR],
  log: [YEAR, 3 * YEAR, 7 * YEAR, 10 * YEAR],
};
const KINDS = ['signals', 'people', 'log'] as const;

function describe(days: number | null): string {
  if (days === null) return t('retention.forever');
  return days % YEAR === 0 ? t('time.years', { count: days / YEAR }) : t('time.days', { count: days });
}

function RetentionDialog({ current, onClose }: { current: Retention; onClose: () => void }): ReactNode {
  const [retention, setRetention] = useState(current);
  const shortens = KINDS.some((kind) => (retention[kind] ?? Infinity) < (current[kind] ?? Infinity));
  return (
    <PinDialog
      title={t('retention.title')}
      submit={t(shortens ? 'retention.submit' : 'action.save')}
      danger={shortens}
      onPin={(pin) => act('records.setRetention', { retention, pin }).then(() => toast(t('editor.saved')))}
      onClose={onClose}
    >
      {() => (
        <>
          {KINDS.map((kind) => (
            <Select
              key={kind}
              label={t(`retention.${kind}`)}
              hint={t(`retention.${kind}.hint`)}
              options={[...CHOICES[kind], null].map((days) => ({
                value: String(days ?? 0),
                label: describe(days),
              }))}
              value={String(retention[kind] ?? 0)}
              onChange={(days) => setRetention({ ...retention, [kind]: Number(days) || null })}
            />
          ))}
          {shortens && (
            <Notice tone="danger" role="status">
              {t('retention.warning')}
            </Notice>
          )}
        </>
      )}
    </PinDialog>
  );
}

export function RetentionCard({ records: { retention, isMain } }: { records: RecordsView }): ReactNode {
  const [changing, setChanging] = useState(false);
  return (
    <Card title={t('retention.title')} description={t('retention.body')}>
      <Facts>
        {KINDS.map((kind) => (
          <Fact key={kind} label={t(`retention.${kind}`)}>
            {describe(retention[kind])}
          </Fact>
        ))}
      </Facts>
      {!isMain && <p className="muted small">{t('policy.fromMain')}</p>}
      {useIsAdministrator() && isMain && (
        <Button compact onPress={() => setChanging(true)}>
          {t('retention.change')}
        </Button>
      )}
      {changing && <RetentionDialog current={retention} onClose={() => setChanging(false)} />}
    </Card>
  );
}
