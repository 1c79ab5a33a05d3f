import { History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Patch } from '../../shared/care/patch.ts';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { LogPanel } from '../../ui/care/LogPanel.tsx';
import { Checked } from '../../ui/care/Standing.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { ReviewDialog } from './review/ReviewDialog.tsx';

export function HistoryTab({ view }: { view: PersonInCareView }): ReactNode {
  const { id: log } = view;
  const [patch, setPatch] = useState<Patch>([]);

  async function goBack(version: number): Promise<void> {
    const back = await call('care.version.get', { log, version });
    if (back.length === 0) toast(t('history.same'));
    setPatch(back);
  }
  return (
    <>
      <LogPanel
        order="newest"
        load={(query) => call('care.log.get', { log, query })}
        onExport={async (format) => (await call('care.export', { log, format })) !== null}
        above={(shown) => (
          <Row spread>
            <p className="muted">{t('history.forCaregiver')}</p>
            <Checked view={shown} />
          </Row>
        )}
        actions={({ version }) =>
          version !== null &&
          version !== view.version &&
          !view.removed &&
          view.endedAt === null && (
            <ActionButton compact icon={History} run={() => goBack(version)}>
              {t('history.goBack')}
            </ActionButton>
          )
        }
      />
      {patch.length > 0 && (
        <ReviewDialog
          view={view}
          title={t('history.goBack.title')}
          patch={patch}
          onChange={setPatch}
          onClose={() => setPatch([])}
        />
      )}
    </>
  );
}
