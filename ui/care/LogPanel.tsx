import { Download, SearchX } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import { EXPORT_FORMATS, type ExportFormat } from '../../shared/care/export-formats.ts';
import { LOG_FILTERS, type EntryView, type LogQuery, type LogView } from '../../shared/care/log-view.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Button } from '../design/Button.tsx';
import { Card } from '../design/Card.tsx';
import { Code } from '../design/Code.tsx';
import { Disclosure } from '../design/Disclosure.tsx';
import { EmptyState } from '../design/EmptyState.tsx';
import { Fact, Facts } from '../design/Facts.tsx';
import { Row, Stack } from '../design/Layout.tsx';
import { LoadProblem } from '../design/LoadProblem.tsx';
import { SearchField } from '../design/SearchField.tsx';
import { Select } from '../design/Select.tsx';
import { Loading } from '../design/Spinner.tsx';
import { toast } from '../design/Toasts.tsx';
import { useWatched } from '../design/watch.ts';
import { Entry } from './Entry.tsx';

const PAGE = 30;
const ORDERS = ['urgent', 'newest'] as const;

interface Props {
  order: LogQuery['order'];
  load: (query: LogQuery) => Promise<LogView> | LogView;
  /** Resolves to whether it was saved. */
  onExport: (format: ExportFormat) => Promise<boolean>;
  above: (view: LogView) => ReactNode;
  actions: (entry: EntryView) => ReactNode;
  /** Between the filters and the entries. */
  tools?: (view: LogView) => ReactNode;
}

/** One care log, for family and for caregivers alike. Give it a `key` that changes with the log. */
export function LogPanel({ order, load, onExport, above, actions, tools }: Props): ReactNode {
  const [query, setQuery] = useState<LogQuery>({ text: '', filter: 'all', order, limit: PAGE });
  const { value: view, problem, to } = useWatched(JSON.stringify(query), () => load(query));
  const ask = (changes: Partial<LogQuery>): void => setQuery({ ...query, limit: PAGE, ...changes });
  if (problem !== undefined) return <LoadProblem problem={problem} />;
  if (!view) return <Loading />;

  const isRanked = (JSON.parse(to ?? '{}') as LogQuery).order === 'urgent';
  const headingOf = (entry: EntryView | undefined): string | undefined =>
    entry && t(isRanked ? `history.rank.${entry.rank}` : 'history.newest');
  return (
    <Stack>
      {above(view)}
      <div className="log-filters" role="search">
        <SearchField
          label={t('history.search')}
          value={query.text}
          onChange={(text) => ask({ text })}
          maxLength={INPUT_LIMITS.search}
        />
        <Select
          label={t('history.show')}
          options={LOG_FILTERS.map((value) => ({ value, label: t(`history.filter.${value}`) }))}
          value={query.filter}
          onChange={(filter) => ask({ filter })}
        />
        <Select
          label={t('history.order')}
          options={ORDERS.map((value) => ({ value, label: t(`history.order.${value}`) }))}
          value={query.order}
          onChange={(chosen) => ask({ order: chosen })}
        />
      </div>
      <p className="unseen" role="status">
        {t('history.matching', { count: view.matching })}
      </p>
      {tools?.(view)}
      {view.matching === 0 && (
        <EmptyState icon={SearchX} title={t('history.none.title')} body={t('history.none.body')} />
      )}
      {view.entries.map((entry, place) => (
        <Fragment key={entry.index}>
          {headingOf(entry) !== headingOf(view.entries[place - 1]) && <h2>{headingOf(entry)}</h2>}
          <Entry entry={entry}>{actions(entry)}</Entry>
        </Fragment>
      ))}
      {view.matching > view.entries.length && (
        <Button onPress={() => ask({ limit: query.limit + PAGE })}>
          {t('history.more', { count: view.matching - view.entries.length })}
        </Button>
      )}
      <Card title={t('history.export.title')} description={t('history.export.body')}>
        <Row>
          {EXPORT_FORMATS.map((format) => (
            <ActionButton
              key={format}
              icon={Download}
              run={async () => (await onExport(format)) && toast(t('history.export.done'))}
            >
              {t(`history.export.${format}`)}
            </ActionButton>
          ))}
        </Row>
        <Disclosure label={t('action.details')}>
          <Facts>
            <Fact label={t('history.key')}>
              <Code>{view.key}</Code>
            </Fact>
            <Fact label={t('history.checkpoint')}>
              <span className="log-checkpoint">
                <Code>{view.checkpoint ?? ''}</Code>
              </span>
            </Fact>
          </Facts>
        </Disclosure>
      </Card>
    </Stack>
  );
}
