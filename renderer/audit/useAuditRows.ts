import { useEffect, useRef, useState } from 'react';
import type { AuditPage } from '../../shared/audit/views.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { toFault } from '../../ui/design/useTask.ts';
import { watch } from '../../ui/design/watch.ts';
import { call } from '../app/bridge.ts';
import { withNewest, withOlder } from './pages.ts';

export type Filter = Omit<Input<'audit.search'>, 'before'>;

interface Rows {
  /** The last filter's rows stay until the next one's arrive, so the list does not flash while someone types. */
  page: (AuditPage & { filter: Filter }) | null;
  problem: string | null;
  loadOlder: (() => void) | null;
}

/** `filter` must keep its identity until it changes. */
export function useAuditRows(filter: Filter): Rows {
  const [page, setPage] = useState<Rows['page']>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const loading = useRef<object | null>(null);

  useEffect(
    () =>
      watch(
        () => call('audit.search', { ...filter, before: null }),
        (newest) => {
          setProblem(null);
          setPage((held) => ({ ...(held?.filter === filter ? withNewest(held, newest) : newest), filter }));
        },
        (error) => setProblem(toFault(error).message),
      ),
    [filter],
  );

  function loadOlder(): void {
    if (!page || loading.current === page) return;
    loading.current = page;
    call('audit.search', { ...page.filter, before: page.next }).then(
      (older) =>
        setPage((held) =>
          held?.filter === page.filter && held.next === page.next
            ? { ...held, ...withOlder(held, older) }
            : held,
        ),
      (error: unknown) => setProblem(toFault(error).message),
    );
  }

  return { page, problem, loadOlder: page && page.next !== null ? loadOlder : null };
}
