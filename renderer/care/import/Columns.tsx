import { useState, type ReactNode } from 'react';
import type { ColumnRole } from '../../../shared/import/headings.ts';
import type { MedicineRole } from '../../../shared/import/medicine-columns.ts';
import { plain } from '../../../shared/import/problems.ts';
import { sheetsInWords, type Table } from '../../../shared/import/table.ts';
import { t } from '../../../shared/messages/index.ts';
import { Disclosure } from '../../../ui/design/Disclosure.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Select } from '../../../ui/design/Select.tsx';

interface Props<Role> {
  table: Table<Role>;
  options: readonly Role[];
  roles: Role[];
  onChange: (roles: Role[]) => void;
  /** Which columns must still be named, in words. */
  needed: string | null;
  isInDoubt?: boolean;
}

/** Exports have scores of empty columns, which are left out. */
export function Columns<Role extends ColumnRole | MedicineRole>({
  table,
  options,
  roles,
  onChange,
  needed,
  isInDoubt = false,
}: Props<Role>): ReactNode {
  const { headings, samples, sheets } = table;
  const [startsOpen] = useState(needed !== null || isInDoubt);
  return (
    <>
      {sheets && <Notice tone="caution">{sheetsInWords(table)}</Notice>}
      <Disclosure label={t('import.columns')} startsOpen={startsOpen}>
        {needed && <Notice>{needed}</Notice>}
        <div className="import-columns">
          {roles.map(
            (role, at) =>
              samples[at] && (
                <Select
                  key={at}
                  label={plain(headings?.[at] ?? '', 40) || t('import.column', { number: at + 1 })}
                  hint={t('import.column.sample', { value: plain(samples[at], 24) })}
                  options={options.map((value) => ({ value, label: t(`import.role.${value}`) }))}
                  value={role}
                  onChange={(chosen) => onChange(roles.with(at, chosen))}
                />
              ),
          )}
        </div>
      </Disclosure>
    </>
  );
}
