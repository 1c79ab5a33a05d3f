import { useCallback, useState, type ReactNode } from 'react';
import type { Patch } from '../../../shared/care/patch.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { openAddressBook, type AddressBook } from '../../../shared/import/contacts.ts';
import { COLUMN_ROLES, isUsable } from '../../../shared/import/headings.ts';
import { readRegion, REGIONS, type Region } from '../../../shared/import/numbers.ts';
import { passedOver } from '../../../shared/import/sheet.ts';
import { unpacked } from '../../../shared/import/table.ts';
import { countryOf } from '../../../shared/import/zones.ts';
import { locale, t } from '../../../shared/messages/index.ts';
import { ComboBox } from '../../../ui/design/ComboBox.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Progress } from '../../../ui/design/Progress.tsx';
import { Loading } from '../../../ui/design/Spinner.tsx';
import type { ImportProps } from './buttons.tsx';
import { Columns } from './Columns.tsx';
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
      {book.kind === 'sheet' && (
        <Columns
          table={book.sheet}
          options={COLUMN_ROLES}
          roles={roles}
          onChange={setRoles}
          needed={isUsable(roles) ? null : t('import.columns.needed')}
          isInDoubt={passedOver(book.sheet, book.sheet.roles).length > 0}
        />
      )}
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
        <FileDrop
          hint={t('import.contacts.files')}
          read={async (bytes) => openAddressBook(await unpacked(bytes))}
          onRead={setBook}
        />
      )}
    </Dialog>
  );
}
