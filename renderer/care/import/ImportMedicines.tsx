import { useCallback, useState, type ReactNode } from 'react';
import type { Patch } from '../../../shared/care/patch.ts';
import { newItemId } from '../../../shared/care/values.ts';
import {
  MEDICINE_LIST,
  MEDICINE_ROLES,
  openMedicineList,
  type MedicineList,
} from '../../../shared/import/medicine-columns.ts';
import { unpacked } from '../../../shared/import/table.ts';
import { t } from '../../../shared/messages/index.ts';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Progress } from '../../../ui/design/Progress.tsx';
import { Loading } from '../../../ui/design/Spinner.tsx';
import { WATCHED } from '../editor/fields.tsx';
import type { ImportProps } from './buttons.tsx';
import { Columns } from './Columns.tsx';
import { FileDrop } from './FileDrop.tsx';
import { previewMedicines } from './medicines-preview.ts';
import { Picker } from './Picker.tsx';
import { useJob } from './useJob.ts';

const EXPLAINED = ['medicine', 'dose', 'times', 'frequency', 'start', 'instructions'] as const;

function ColumnsRead(): ReactNode {
  return (
    <section className="import-guide small">
      <strong>{t('import.medicines.columns')}</strong>
      <dl>
        {EXPLAINED.map((role) => (
          <div key={role}>
            <dt>{t(`import.heading.${role}`)}</dt>
            <dd className="muted">{t(`import.example.${role}`)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Preview({
  list,
  today,
  ...props
}: ImportProps & { list: MedicineList; onAnother: () => void }): ReactNode {
  const [settings] = useState(props.draft.settings);
  const [roles, setRoles] = useState(list.roles);
  const start = useCallback(
    () => previewMedicines(list, roles, today, settings),
    [list, roles, today, settings],
  );
  const { result: read, share } = useJob(start);
  const progress = share === null ? null : <Progress label={t('import.medicines.working')} share={share} />;
  if (!read) return progress ?? <Loading />;

  const changesFor = (picked: ReadonlySet<number>): Patch =>
    read.medicines
      .filter(({ entry }) => picked.has(entry))
      .map(({ reminder }) => ({
        setting: 'reminders',
        id: newItemId(),
        from: null,
        to: { ...reminder, ...WATCHED, kind: 'medication', picture: null, paused: false, skips: [] },
      }));
  return (
    <Picker {...props} listing={read.listing} changesFor={changesFor} showsSkipped>
      <p className="muted">
        {t('import.medicines.check', { zone: settings['person.zone'].replaceAll('_', ' ') })}
      </p>
      <Columns
        table={list}
        options={MEDICINE_ROLES}
        roles={roles}
        onChange={setRoles}
        needed={MEDICINE_LIST.isUsable(roles) ? null : t('import.medicines.needed')}
      />
      {progress}
    </Picker>
  );
}

export function ImportMedicines(props: ImportProps): ReactNode {
  const [list, setList] = useState<MedicineList | null>(null);
  return (
    <Dialog title={t('import.medicines')} wide onClose={props.onClose}>
      {list ? (
        <Preview {...props} list={list} onAnother={() => setList(null)} />
      ) : (
        <>
          <FileDrop
            hint={t('import.medicines.files')}
            read={async (bytes) => openMedicineList(await unpacked(bytes))}
            onRead={setList}
          />
          <ColumnsRead />
        </>
      )}
    </Dialog>
  );
}
