import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { language } from '../../shared/messages/index.ts';
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../shared/messages/languages.ts';
import { Button } from './Button.tsx';
import { toast } from './Toasts.tsx';
import { toFault } from './useTask.ts';

/** Offers the other language, by its own name. */
export function LanguageSwitch({ onChoose }: { onChoose: (language: Language) => Promise<void> }): ReactNode {
  const other = LANGUAGES.find((one) => one !== language()) ?? 'en';
  const choose = (): void => void onChoose(other).catch((error: unknown) => toast(toFault(error).message));
  return (
    <Button variant="quiet" compact icon={Languages} lang={other} onPress={choose}>
      <span className="language-name">{LANGUAGE_NAMES[other]}</span>
    </Button>
  );
}
