import { useId, useState, type ReactNode } from 'react';
import type { CodeProblem, Tablet } from '../../shared/care/tablet.ts';
import type { CareWords } from '../../shared/messages/care/index.ts';

/** The relay that served this page, from its `/tablet/`. */
const relayUrl = (): string => new URL('..', location.href).href.replace(/\/$/, '');

export function CodeForm({ words, tablet }: { words: CareWords; tablet: Tablet }): ReactNode {
  const [typed, setTyped] = useState('');
  const [state, setState] = useState<CodeProblem | 'checking' | null>(null);
  const id = useId();
  const problem = state === 'checking' ? null : state;
  return (
    <form
      className="tablet-code"
      onSubmit={(event) => {
        event.preventDefault();
        if (state === 'checking') return;
        setState('checking');
        void tablet.enterCode(relayUrl(), typed).then(setState);
      }}
    >
      <label htmlFor={id}>{words.say('tablet.code')}</label>
      <input
        id={id}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        maxLength={40}
        autoCapitalize="characters"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        aria-invalid={problem !== null}
        aria-describedby={`${id}-problem`}
      />
      <p id={`${id}-problem`} role="alert">
        {problem && words.say(problem === 'taken' ? 'tablet.taken' : `tablet.code.${problem}`)}
      </p>
      <button type="submit">
        {words.say(state === 'checking' ? 'tablet.enrolling' : 'tablet.code.submit')}
      </button>
    </form>
  );
}
