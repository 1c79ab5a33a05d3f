import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from '../../ui/design/Button.tsx';
import { PinDialog } from './PinForm.tsx';

type Props = Omit<ComponentProps<typeof PinDialog>, 'onClose'> & {
  label: string;
  button?: ComponentProps<typeof Button>;
};

/** A button that opens a review, which ends with the PIN. */
export function PinButton({ label, button, ...dialog }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button compact {...button} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {open && <PinDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
