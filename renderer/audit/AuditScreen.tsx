import { Download, SearchX, ShieldCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AUDIT_GROUPS, type AuditGroup } from '../../shared/audit/facts.ts';
import type { AuditCheck } from '../../shared/audit/views.ts';
import type { Output } from '../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { DayField } from '../../ui/design/DayField.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { TaskProblem } from '../../ui/design/Form.tsx';
import { Row, Stack } from '../../ui/design/Layout.tsx';
import { LoadProblem } from '../../ui/design/LoadProblem.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { SearchField } from '../../ui/design/SearchField.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { useQuery } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useSession } from '../session/session.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { AuditList } from './AuditList.tsx';
import { Verdict } from './Verdict.tsx';
import { useAuditRows, type Filter } from './useAuditRows.ts';
import './AuditScreen.css';

const EVERYTHING: Filter = { text: '', group: null, person: null, from: null, to: null };
const GROUPS = ['all', ...(Object.keys(AUDIT_GROUPS) as AuditGroup[])] as const;

function Entries({ onReset }: { onReset: () => void }): ReactNode {
  const [filter, setFilter] = useState(EVERYTHING);
  const change = (part: Partial<Filter>): void => setFilter({ ...filter, ...part });
  const people = useQuery('audit.listPeople', {}).value ?? [];
  const { page, problem, loadOlder } = useAuditRows(filter);
  const backwards = filter.from !== null && filter.to !== null && filter.to <= filter.from;
  const filtered = Object.values(page?.filter ?? {}).some(Boolean);

  return (
    <>
      <div className="audit-filters" role="search">
        <SearchField
          label={t('log.search')}
          value={filter.text}
          onChange={(text) => change({ text })}
          maxLength={INPUT_LIMITS.search}
        />
        <Select
          label={t('log.group')}
          options={GROUPS.map((value) => ({ value, label: t(`log.group.${value}`) }))}
          value={filter.group ?? 'all'}
          onChange={(group) => change({ group: group === 'all' ? null : group })}
        />
        <Select
          label={t('log.person')}
          options={[
            { value: 'all', label: t('log.person.all') },
            ...people.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={filter.person ?? 'all'}
          onChange={(person) => change({ person: person === 'all' ? null : person })}
        />
        <DayField label={t('log.from')} onChange={(day) => change({ from: day?.start ?? null })} />
        <DayField label={t('log.to')} onChange={(day) => change({ to: day?.end ?? null })} />
      </div>
      {problem !== null && <LoadProblem problem={problem} />}
      {!page && problem === null && <Loading />}
      {page && (
        <Stack gap={2}>
          <p className="muted small" role="status">
            {filtered
              ? t('log.matches', { count: page.rows.length, more: page.next !== null, size: page.size })
              : t('log.size', { size: page.size })}
          </p>
          {page.rows.length > 0 ? (
            <AuditList key={JSON.stringify(page.filter)} rows={page.rows} onNearEnd={loadOlder} />
          ) : (
            <EmptyState
              icon={SearchX}
              title={t('log.none.title')}
              body={t(backwards ? 'log.backwards' : 'log.none.body')}
            >
              <Button onPress={onReset}>{t('log.reset')}</Button>
            </EmptyState>
          )}
        </Stack>
      )}
    </>
  );
}

export function AuditScreen(): ReactNode {
  const [resets, setResets] = useState(0);
  const [check, setCheck] = useState<AuditCheck | null>(null);
  const [exporting, setExporting] = useState(false);
  const [exported, setExported] = useState<Output<'audit.export'>>(null);
  const verifying = useTask();
  const mayExport = useSession(({ session }) => session?.role !== 'worker');

  async function verify(): Promise<void> {
    setCheck(null);
    setCheck(await act('audit.verify', {}));
  }

  return (
    <Page
      title={t('log.title')}
      description={t('log.body')}
      action={
        <Row gap={2}>
          <Button icon={ShieldCheck} isPending={verifying.pending} onPress={() => verifying.run(verify)}>
            {t('verify.action')}
          </Button>
          {mayExport && (
            <Button icon={Download} onPress={() => setExporting(true)}>
              {t('export.action')}
            </Button>
          )}
        </Row>
      }
    >
      <TaskProblem task={verifying} />
      {check && <Verdict check={check} />}
      {exported && (
        <Notice tone="good" role="status" title={t('export.done', { entries: exported.entries })}>
          {exported.path}
        </Notice>
      )}
      <Entries key={resets} onReset={() => setResets(resets + 1)} />
      {exporting && (
        <PinDialog
          title={t('export.title')}
          submit={t('export.submit')}
          onPin={(pin) => act('audit.export', { pin }).then(setExported)}
          onClose={() => setExporting(false)}
        >
          <p>{t('export.body')}</p>
        </PinDialog>
      )}
    </Page>
  );
}
