import { places } from '../circles/place.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';

export const auditHandlers = handlersFor<Shift>()({
  'audit.search': ({ workspace }, query) => workspace.audit.search(query),

  'audit.listPeople': ({ workspace }) =>
    places(workspace)
      .map(({ person }) => person)
      .sort((a, b) => a.name.localeCompare(b.name)),

  async 'audit.verify'({ workspace, worker }) {
    const { audit } = workspace;
    const witnessed = await workspace.witnessing.exchange();
    const { size, fault } = await audit.verify(witnessed?.note ?? null);
    audit.append({
      action: 'log.verified',
      worker,
      person: null,
      details: { size, fault: fault?.kind ?? 'none' },
    });
    const witnessIsLocal = workspace.builtIn !== null;
    return { size, fault, witnessed: witnessed?.size ?? null, witnessIsLocal, key: audit.verifierKey() };
  },

  async 'audit.export'({ workspace, worker, platform, practice }) {
    const day = new Date(workspace.now()).toISOString().slice(0, 10);
    const path = await platform.askWhereToSave(`steward-${practice ? 'practice' : 'log'}-${day}.jsonl`);
    if (path === null) return null;
    // Logged first, so that no copy leaves without a trace, and the copy itself shows who took it.
    workspace.audit.append({ action: 'log.exported', worker, person: null, details: {} });
    return { entries: await workspace.audit.exportTo(path), path };
  },
});
