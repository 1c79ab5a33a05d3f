import { useCallback, useState, type ReactNode } from 'react';
import type { Patch } from '../../../shared/care/patch.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { openAddressBook, type AddressBook } from '../../../shared/import/contacts.ts';
import { COLUMN_ROLES, isUsable, type ColumnRole } from '../../../shared/import/headings.ts';
import { readRegion, REGIONS, type Region } from '../../../shared/import/numbers.ts';
import { plain } from '../../../shared/import/problems.ts';
import { passedOver, type Sheet } from '../../../shared/import/sheet.ts';
import { countryOf } from '../../../shared/import/zones.ts';
import { locale, t } from '../../../shared/messages/index.ts';
import { ComboBox } from '../../../ui/design/ComboBox.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Disclosure } from '../../../ui/design/Disclosure.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Progress } from '../../../ui/design/Progress.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { Loading } from '../../../ui/design/Spinner.tsx';
import type { ImportProps } from './buttons.tsx';
import { previewContacts } from './contacts-preview.ts';
import { FileDrop } from './FileDrop.tsx';
import { Picker } from './Picker.tsx';
import { useJob } from './useJob.ts';

function countries(): { value: Region; label: string }[] {
  const names = new Intl.DisplayNames(locale(), { type: 'region' });
  return REGIONS.map((value) => ({ value, label: names.of(value) ?? value })).sort((a, b) =>
    a.label.localeCompare(b.label, locale()),
  );
}

const likelyRegion = (zone: string): Region =>
  readRegion(countryOf(zone) ?? '') ??
  readRegion(new Intl.Locale(navigator.language).maximize().region ?? '') ??
  'US';

interface ColumnsProps {
  sheet: Sheet;
  roles: ColumnRole[];
  onChange: (roles: ColumnRole[]) => void;
}

/** Exports have scores of empty columns, which are left out. */
function Columns({ sheet, roles, onChange }: ColumnsProps): ReactNode {
  const { headings, samples } = sheet;
  const [startsOpen] = useState(() => !isUsable(roles) || passedOver(sheet, roles).length > 0);
  return (
    <Disclosure label={t('import.columns')} startsOpen={startsOpen}>
      {!isUsable(roles) && <Notice>{t('import.columns.needed')}</Notice>}
      <div className="import-columns">
        {roles.map(
          (role, at) =>
            samples[at] && (
              <Select
                key={at}
                label={plain(headings?.[at] ?? '', 40) || t('import.column', { number: at + 1 })}
                hint={t('import.column.sample', { value: plain(samples[at], 24) })}
                options={COLUMN_ROLES.map((value) => ({ value, label: t(`import.role.${value}`) }))}
                value={role}
                onChange={(chosen) => onChange(roles.with(at, chosen))}
              />
            ),
        )}
      </div>
    </Disclosure>
  );
}

function Preview({ book, ...props }: ImportProps & { book: AddressBook; onAnother: () => void }): ReactNode {
  const { settings } = props.draft;
  const [region, setRegion] = useState(() => likelyRegion(settings['person.zone']));
  const [roles, setRoles] = useState(book.kind === 'sheet' ? book.sheet.roles : []);
  const [options] = useState(countries);
  const [existing] = useState(() => Object.values(settings.contacts));
  const start = useCallback(
    () => previewContacts(book, roles, region, existing),
    [book, roles, region, existing],
  );
  const { result: read, share } = useJob(start);
  const progress = share === null ? null : <Progress label={t('import.contacts.working')} share={share} />;
  if (!read) return progress ?? <Loading />;

  const last = Math.max(-1, ...existing.map(({ order }) => order));
  const changesFor = (picked: ReadonlySet<number>): Patch =>
    read.contacts
      .filter(({ entry }) => picked.has(entry))
      .map(({ name, relation, phones }, place) => ({
        setting: 'contacts',
        id: newItemId(),
        from: null,
        to: {
          name,
          relation,
          numbers: phones.map(({ shown }) => shown),
          order: last + place + 1,
          picture: null,
          hours: null,
          blocked: false,
        },
      }));
  return (
    <Picker {...props} listing={read.listing} changesFor={changesFor}>
      <ComboBox label={t('import.region')} options={options} value={region} onChange={setRegion} />
      {book.kind === 'sheet' && <Columns sheet={book.sheet} roles={roles} onChange={setRoles} />}
      {progress}
    </Picker>
  );
}

export function ImportContacts(props: ImportProps): ReactNode {
  const [book, setBook] = useState<AddressBook | null>(null);
  return (
    <Dialog title={t('import.contacts')} wide onClose={props.onClose}>
      {book ? (
        <Preview {...props} book={book} onAnother={() => setBook(null)} />
      ) : (
        <FileDrop hint={t('import.contacts.files')} read={openAddressBook} onRead={setBook} />
      )}
    </Dialog>
  );
}
