/** The portal. */
import { joinProof } from '../../../shared/care/acts.ts';
import { exportContacts, exportLog } from '../../../shared/care/export.ts';
import { logView } from '../../../shared/care/log-view.ts';
import { diff, laidOver } from '../../../shared/care/patch.ts';
import { pictureHash, readPicture } from '../../../shared/care/pictures.ts';
import { requireUnderstood } from '../../../shared/care/rules.ts';
import { caregiverToken, tabletCodeHash, tabletStartUrl } from '../../../shared/care/tokens.ts';
import { newItemId } from '../../../shared/care/values.ts';
import type { CareAlert } from '../../../shared/care/views.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { qrCode } from '../../../shared/qr.ts';
import type { StatusView } from '../../../shared/session/views.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { writeExport } from '../../core/vault/export-file.ts';
import { alertsOf, byUrgency } from './alerts.ts';
import { publicAddress, tryAddress } from './reach.ts';
import { saveLog } from './save-log.ts';
import { perform, performNow, signed, UNCONFIRMED } from './signing.ts';
import type { CareShift } from './station.ts';
import { personInCareView, summaryOf } from './views.ts';
import type { CareWorkspace } from './workspace.ts';

function alerts(workspace: CareWorkspace): CareAlert[] {
  const { keys } = workspace.caregiver;
  return [...workspace.people.values()]
    .flatMap((one) => alertsOf(one, keys, workspace.now()))
    .sort(byUrgency);
}

function relayState({ link, heardAt: since, builtIn }: CareWorkspace): StatusView['relay'] {
  if (link === 'connected' || link === 'connecting') return { state: link };
  // A request is signed for one relay's key, so any other refuses it.
  const reason =
    (builtIn?.portInUse && 'port-in-use') || (link === 'not-allowed' && 'key-changed') || 'unreachable';
  return { state: 'blind', since, reason };
}

export const careHandlers = handlersFor<CareShift>()({
  'status.get'({ station, workspace }) {
    const { clockDifference, link, session, reach, people } = workspace;
    const failing = [...people.values()].some(({ copy }) => copy.status?.mail === 'failing');
    return {
      now: workspace.now(),
      paused: false,
      relay: relayState(workspace),
      clock: clockDifference === null ? { state: 'fine' } : { state: 'differs', by: clockDifference },
      backlog: 0,
      logConflict: false,
      attention: alerts(workspace).length,
      console: null,
      care: {
        factors: workspace.factors.view(),
        ends: station.ends(),
        needsFactor: link === 'connected' && session.isOpen === false,
        computerRemoved: link === 'computer-unknown',
        mail: failing ? 'failing' : (reach?.mail ?? null),
        builtIn: workspace.builtIn !== null,
      },
    };
  },

  /** The dispatcher counts every call but a read as activity. */
  'care.active': () => undefined,

  async 'care.confirm'({ station, workspace }, { factor }) {
    await station.confirm(factor);
    await workspace.catchUp();
  },

  'care.today.get': ({ workspace, practice }) => ({
    alerts: alerts(workspace),
    people: [...workspace.people.values()].map((person) => summaryOf(person, workspace.now())),
    needsAddress: !practice && workspace.reach !== null && publicAddress(workspace) === null,
  }),

  'care.acknowledge'({ workspace }, { log, entry }) {
    const { store } = workspace.person(log);
    workspace.vault.transaction(() =>
      store.note({ acknowledged: [...store.notes().acknowledged, entry].slice(-5000) }),
    );
  },

  async 'care.add'({ workspace }, { patch }) {
    const { name, email } = workspace.caregiver;
    const first = signed(workspace, null, { kind: 'begin', name, email, patch }, UNCONFIRMED);
    return { log: (await workspace.begin(first)).id };
  },

  async 'care.join'({ workspace }, { text }) {
    const { relay, log, secret } = caregiverToken.read(text);
    if (relay.key !== workspace.relay.key) throw new StewardError('care-other-relay');
    const { name, email, keys } = workspace.caregiver;
    const invitation = signingKey(secret);
    const proof = joinProof(invitation, keys.caregiver.key);
    const join = signed(
      workspace,
      log,
      { kind: 'join', name, email, invitation: invitation.key, proof },
      UNCONFIRMED,
    );
    await workspace.catchUp();
    await workspace.api.call('submit', { signed: join });
    await workspace.catchUp();
    return { log };
  },

  /** A log that the relay still offers comes back as the relay has it. */
  async 'care.forget'({ workspace }, { log }) {
    const { store, copy } = workspace.person(log);
    const neverBegun = copy.log.size === 0 && store.outbox().every(({ refusal }) => refusal);
    if (!store.notes().removed && !neverBegun && !copy.hasDiverged) throw new StewardError('not-allowed');
    workspace.person(log).erase();
    workspace.people.delete(log);
    await workspace.catchUp();
  },

  'care.person.get': ({ workspace }, { log }) => personInCareView(workspace, workspace.person(log)),

  'care.draft.put'({ workspace }, { log, patch }) {
    workspace.vault.transaction(() => workspace.person(log).store.note({ draft: patch }));
  },

  'care.version.get'({ workspace }, { log, version }) {
    const person = workspace.person(log);
    if (version < 1 || version > person.copy.log.size) throw new StewardError('not-found');
    return diff(person.expected().settings, person.copy.log.settingsAt(version));
  },

  async 'care.act'({ station, workspace }, { log, act, ...confirmation }) {
    const person = workspace.person(log);
    const whole =
      act.kind === 'change'
        ? { ...act, base: person.copy.log.state.version }
        : act.kind === 'add-reader'
          ? { ...act, reader: newItemId() }
          : act;
    await perform(station, [person], whole, confirmation);
  },

  async 'care.inviteCaregiver'({ station, workspace }, { log, name, ...confirmation }) {
    const { key: invitation, secret } = signingKey();
    await performNow(
      station,
      workspace.person(log),
      { kind: 'invite-caregiver', name, invitation },
      confirmation,
    );
    const relay = { key: workspace.relay.key, url: publicAddress(workspace) ?? workspace.relay.url };
    return { invitation: caregiverToken.write({ relay, log, secret }) };
  },

  async 'care.tabletCode'({ station, workspace }, { log, here, ...confirmation }) {
    const address = here ? workspace.relay.url : publicAddress(workspace);
    if (address === null) throw new StewardError('no-public-address');
    await tryAddress(workspace, address);
    const secret = randomText();
    await performNow(
      station,
      workspace.person(log),
      { kind: 'enrol-tablet', codeHash: tabletCodeHash(secret) },
      confirmation,
    );
    const url = tabletStartUrl({ relay: { url: address, key: workspace.relay.key }, log, secret });
    // The link works without it, and an older relay has none to give.
    const typed = await workspace.api.call('make-typed-code', { log, secret }).catch(() => null);
    return { url, qr: here ? null : await qrCode(url), typed: typed?.code ?? null };
  },

  'care.withdraw'({ workspace }, { log, id, redraft }) {
    const person = workspace.person(log);
    const queued = person.store.outbox().find((one) => one.id === id);
    if (!queued?.refusal) throw new StewardError('no-longer-possible');
    const { act } = queued.signed.body;
    workspace.vault.transaction(() => {
      person.store.dequeue(id);
      if (redraft && act.kind === 'change') person.store.note({ draft: laidOver(act.patch, person.draft()) });
    });
  },

  'care.picture.put'({ workspace }, { log, picture }) {
    const hash = pictureHash(readPicture(picture));
    workspace.vault.transaction(() => workspace.person(log).store.putPicture(hash, picture));
    return { hash };
  },

  'care.picture.get': ({ workspace }, { log, hash }) => workspace.person(log).picture(workspace.api, hash),

  'care.log.get': ({ workspace }, { log, query }) => logView(workspace.person(log).copy, null, query),

  'care.export'({ workspace, platform }, { log, format }) {
    const { copy } = workspace.person(log);
    return saveLog(platform, format, () => exportLog(copy, format));
  },

  async 'care.contacts.export'({ workspace, platform }, { log }) {
    const { copy } = workspace.person(log);
    requireUnderstood(copy.log.state);
    const path = await platform.askWhereToSave('contacts.csv');
    if (path === null) return null;
    await writeExport(path, [exportContacts(copy.log.state.settings)]);
    return { path };
  },
});
