import type { ReactNode } from 'react';
import { FileButton } from './FileButton.tsx';
import type { FieldTextProps } from './FieldText.tsx';
import { Stack } from './Layout.tsx';
import { TextField } from './TextField.tsx';
import { t } from '../../shared/messages/index.ts';

interface Props extends FieldTextProps {
  value: string;
  onChange: (value: string) => void;
  limit: number;
}

/** For text from the clipboard or a file. It takes one character past `limit`, so the form can refuse a paste that was cut. */
export function PasteField({ limit, ...field }: Props): ReactNode {
  return (
    <Stack gap={2}>
      <TextField {...field} kind="pasted" maxLength={limit + 1} autoFocus />
      <FileButton label={t('action.chooseFile')} limit={limit} onText={field.onChange} />
    </Stack>
  );
}
