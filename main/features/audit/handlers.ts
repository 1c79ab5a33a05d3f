import { handlersFor } from '../../core/actions/handlers.ts';
import { places } from '../circles/place.ts';
import type { AuditShift } from './services.ts';

export const auditHandlers = handlersFor<AuditShift>()({
  'audit.search': ({ services }, query) => services.audit.search(query),

  'audit.listPeople': ({ services }) =>
    places(services)
      .map(({ person }) => person)
      .sort((a, b) => a.name.localeCompare(b.name)),

  async 'audit.verify'({ services, worker }) {
    const { audit } = services;
    const witnessed = await services.witnessing.exchange();
    const { size, fault } = await services.progress.during('verify', (report) =>
      audit.verify(witnessed?.note ?? null, report),
    );
    audit.append({
      action: 'log.verified',
      worker,
      person: null,
      details: { size, fault: fault?.kind ?? 'none' },
    });
    const witnessIsLocal = services.builtIn !== null;
    return { size, fault, witnessed: witnessed?.size ?? null, witnessIsLocal, key: audit.verifierKey() };
  },

  async 'audit.export'({ services, worker, platform, practice }) {
    const day = new Date(services.now()).toISOString().slice(0, 10);
    const path = await platform.askWhereToSave(`steward-${practice ? 'practice' : 'log'}-${day}.jsonl`);
    if (path === null) return null;
    // Logged first, so that no copy leaves without a trace, and the copy itself shows who took it.
    services.audit.append({ action: 'log.exported', worker, person: null, details: {} });
    const entries = await services.progress.during('export', (report) =>
      services.audit.exportTo(path, report),
    );
    return { entries, path };
  },
});
