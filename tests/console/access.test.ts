// Every action, as every role and in every closed state. The table is written out here, apart from the product's own.
import { describe, expect, test } from 'vitest';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { ACTIONS } from '../../shared/ipc/actions.ts';
import { MINUTE } from '../../shared/time.ts';
import { CONSENT, PIN, shelter } from './test-console.ts';

const STATES = {
  A: 'administrator',
  W: 'worker',
  U: 'auditor',
  D: 'duress',
  S: 'signed-out',
  L: 'hidden',
  E: 'emergency-only',
};
const DURESS = '6039';
const [id, key] = [randomText(), signingKey().key];
/** These two are filled in for each call. */
const [pin, person] = ['PIN', 'PERSON'];
const assertion = { id: 'a', clientDataJSON: 'a', authenticatorData: 'a', signature: 'a' };
const newcomer = { worker: 'New', passphrase: 'x', pin: '', code: '', acceptStandIn: false };
const factor = { kind: 'totp', code: '' };
const confirmation = { reason: '', factor: null };
const log = { log: id };
const query = { text: '', filter: 'all', order: 'newest', limit: 1 };
const relay = { kind: 'built-in' };

/** For each action: the states that get past the door, and a well-formed payload. */
const TABLE = {
  'session.status': ['AWUDSLE'],
  'session.hide': ['AWUDSLE'],
  'session.signOut': ['AWUD'],
  'session.signIn': ['SLE', { name: '', passphrase: '', code: '' }],
  'session.keyChallenge': ['SLE', { name: '', passphrase: '' }],
  'session.unlock': ['LE', { pin }],
  'session.biometricChallenge': ['AWUDLE'],
  'session.giveBiometric': ['AWUDLE', { assertion }],
  'session.active': ['AWUD', { screen: 'today' }],
  'door.get': ['SLE'],
  'emergency.get': ['E'],
  'emergency.call': ['E'],
  'enrol.begin': ['SLE', { with: 'invitation', code: '' }],
  'enrol.finish': ['', newcomer],
  'setup.checkRelay': ['A', { url: '' }],
  'setup.beginTotp': [''],
  'setup.finish': ['', { ...newcomer, organisation: 'New', relay }],
  'setup.readInvitation': ['', { text: '' }],
  'setup.join': ['', { ...newcomer, text: '', console: 'New' }],
  'language.set': ['AWUDSLE', { language: 'en' }],
  'display.get': ['AWUDSLE'],
  'display.set': ['', { protect: true }],
  'clipboard.write': ['AWUD', { text: '' }],
  'page.print': ['AWUD'],
  'status.get': ['AWUD'],
  'clock.confirm': ['AWD', { pin }],

  'factor.beginTotp': ['AWUD'],
  'factor.finishTotp': ['AWUD', { code: '' }],
  'factor.beginKey': ['AWUD', { authenticator: 'biometric' }],
  'factor.finishKey': ['AWUD', { response: { id: 'a', clientDataJSON: 'a', attestationObject: 'a' } }],
  'factor.makeCodes': ['AWUD'],
  'account.get': ['AWUD'],
  'account.setPins': ['AWUD', { newPin: '', duressPin: null, pin }],
  'account.setPassphrase': ['AWUD', { passphrase: '', newPassphrase: '', pin }],
  'account.setFactor': ['AWUD', { change: 'biometric', passphrase: '', pin }],
  'account.setContacts': ['AWUD', { contacts: [], pin }],
  'account.endDuress': ['AWUD', { pin }],
  'colleagues.list': ['AWUD'],

  'today.get': ['AWD'],
  'today.acknowledge': ['AWD', { id, pin }],
  'alerts.take': ['AWD', { id }],
  'alerts.handOver': ['AWD', { id, to: id, note: '' }],
  'alerts.readDuress': ['AWD', { id }],
  'alerts.closeDuress': ['AWD', { id, pin }],
  'people.list': ['AWD'],
  'people.page.get': ['AWD'],
  'people.get': ['AWD', { person }],
  'people.readInvitation': ['AWD', { text: '' }],
  'people.join': ['AWD', { text: '', consent: CONSENT, safeContact: '', pin }],
  'people.leave': ['AWD', { person: id, pin }],
  'people.welcome': ['AWD', { person, member: id, pin }],
  'people.confirmInPerson': ['AWD', { person, lockout: id, pin }],
  'people.setConsent': ['AWD', { person, consent: CONSENT, pin }],
  'people.withdrawConsent': ['AWD', { person: id, pin }],
  'people.setSafeContact': ['AWD', { person, text: 'Ask at the bakery', pin }],
  'messages.list': ['AWD', { person }],
  'messages.send': ['AWD', { person, text: 'Hello' }],
  'messages.markRead': ['AWD', { person, until: 0 }],
  'case.concern': ['AWD', { person: id, pin }],
  'case.clear': ['AWD', { person, pin }],
  'case.rotate': ['AWD', { person, understood: true, typedName: '', pin }],
  'case.countersign': ['AWD', { id, pin }],
  'case.dropProposal': ['AWD', { id, pin }],
  'outbox.discard': ['AWD', { id, pin }],
  'recovery.start': ['AWD', { person }],
  'recovery.find': ['AWD', { person, code: '' }],
  'recovery.approve': ['AWD', { person, code: '', how: 'in-person', pin }],
  'recovery.object': ['AWD', { person, request: id, pin }],
  'support.list': ['AWD'],
  'support.find': ['AWD', { name: '' }],
  'support.attest': ['AWD', { phone: key, code: '', way: { card: key }, check: 'photo-id', note: 'x', pin }],
  'support.close': ['AWD', { phone: key, pin }],

  'organisation.get': ['AWUD'],
  'audit.search': ['AWUD', { text: '', group: null, person: null, from: null, to: null, before: null }],
  'audit.listPeople': ['AWUD'],
  'audit.verify': ['AWUD'],
  'audit.export': ['AU', { pin }],
  'records.get': ['AU'],
  'records.export': ['AU', { person, pin }],
  'records.report.get': ['AU', { year: 2031, quarter: null }],
  'staff.list': ['AU'],
  'policy.get': ['AU'],
  'policy.countersign.get': ['AU'],
  'consoles.keysDue.get': ['AWUD'],
  'consoles.list': ['AU'],
  'backup.get': ['AU'],

  'staff.invite': ['A', { name: 'New', role: 'worker', pin }],
  'staff.setRole': ['A', { worker: id, role: 'worker', pin }],
  'staff.reset': ['A', { worker: id, pin }],
  'staff.readmit': ['A', { worker: id, pin }],
  'staff.remove': ['A', { worker: id, pin }],
  'policy.setCountersign': ['A', { countersign: false, pin }],
  'policy.countersign.ask': ['A', { pin }],
  'policy.countersign.agree': ['A', { id, pin }],
  'policy.countersign.cancel': ['A', { id, pin }],
  'policy.setDisplay': ['A', { protect: true, pin }],
  'policy.setScreen': ['A', { idleMinutes: 30, sound: true, emergency: { number: '', hotlines: [] }, pin }],
  'consoles.invite': ['A', { pin }],
  'consoles.approve': ['A', { code: '', pin }],
  'consoles.revoke': ['A', { key, pin }],
  'consoles.rotateKeys': ['A', { pin }],
  'consoles.takeOver': ['A', { code: '', pin }],
  'records.setRetention': ['A', { retention: { signals: null, people: null, log: null }, pin }],
  'records.setHold': ['A', { person, reason: null, pin }],
  'records.erase': ['A', { person, pin }],
  'backup.beginKit': ['A', { pin }],
  'backup.finishKit': ['A', { code: '' }],
  'backup.now': ['A', { pin }],
  'backup.schedule': ['A', { every: 'never', pin }],
  'organisation.setRelay': ['A', { relay, pin }],
  'groups.get': ['AWD'],
  'groups.qr.get': ['AWD', { group: id }],
  'groups.act': ['AWD', { deed: { do: 'say', group: id, text: 'Hello' } }],
  'groups.sign': ['AWD', { deed: { do: 'leave', group: id }, pin }],
  'groups.turn': ['A', { on: false, pin }],
  'practice.group': [''],
  'organisation.moveOut': ['A', { pin }],
  'organisation.moveTo': ['A', { url: null, pin }],
  'organisation.installBadge': ['A', { text: '', pin }],
  'organisation.apply': ['A', { issuer: key, contact: 'x', about: '', pin }],
  'issuers.read': ['A', { text: '' }],
  'issuers.pin': ['A', { text: '', pin }],
  'issuers.unpin': ['A', { key, pin }],
  'issuer.get': ['A'],
  'issuer.create': ['A', { name: 'New', pin }],
  'issuer.import': ['A', { pin }],
  'issuer.issue': ['A', { organisation: id, name: 'New', checked: 'x', days: 1, pin }],
  'issuer.decline': ['A', { organisation: id, reason: 'x', pin }],
  'issuer.withdraw': ['A', { organisation: id, reason: 'x', pin }],

  // These put something in front of the workspace, which locks.
  'practice.enter': ['AWUDSL'],
  'practice.care.enter': ['AWUDSL'],
  'practice.leave': ['AWUDSLE'],
  'family.address.get': ['AWUDSLE'],
  'family.enter': ['S', { url: '' }],
  'family.leave': ['AWUDSLE'],

  // Nothing of practice, of a caregiver's or of a relative's is open in an organisation's workspace.
  'practice.get': [''],
  'practice.start': ['', { with: 'sample' }],
  'practice.next': [''],
  'practice.skip': ['', { by: 1 }],
  'practice.act': ['', { do: 'invite' }],
  'practice.care.get': [''],
  'practice.care.press': ['', { button: 'help' }],
  'factor.challenge': ['', { authenticator: 'biometric' }],
  'caregiver.setUp': [
    '',
    { name: 'New', email: 'a@example.org', passphrase: '', relay, acceptStandIn: false },
  ],
  'caregiver.findAccount': ['', { url: '', email: 'a@example.org', passphrase: '' }],
  'caregiver.addComputer': ['', { factor, acceptStandIn: false }],
  'caregiver.givePassphrase': ['', { passphrase: '' }],
  'caregiver.giveBiometric': ['', { assertion }],
  'caregiver.giveFactor': ['', { factor }],
  'caregiver.chooseBackup': [''],
  'caregiver.openBackup': ['', { passphrase: '', code: '' }],
  'caregiver.restoreBackup': ['', { acceptStandIn: false }],
  'care.account.notices.get': [''],
  'care.account.setPassphrase': ['', { passphrase: '', newPassphrase: '', factor }],
  'care.account.setAddress': ['', { email: 'a@example.org', passphrase: '', reason: '', factor }],
  'care.account.adoptPassphrase': ['', { passphrase: '' }],
  'care.backup.get': [''],
  'care.backup.make': ['', { passphrase: '', code: null }],
  'care.backup.finishRestore': [''],
  'care.active': [''],
  'care.confirm': ['', { factor }],
  'care.today.get': [''],
  'care.acknowledge': ['', { ...log, entry: 0 }],
  'care.add': ['', { patch: [] }],
  'care.join': ['', { text: '' }],
  'care.forget': ['', log],
  'care.person.get': ['', log],
  'care.draft.put': ['', { ...log, patch: [] }],
  'care.version.get': ['', { ...log, version: 0 }],
  'care.act': ['', { ...log, ...confirmation, act: { kind: 'revoke-tablet' } }],
  'care.inviteCaregiver': ['', { ...log, name: 'New', ...confirmation }],
  'care.tabletCode': ['', { ...log, here: true, ...confirmation }],
  'care.withdraw': ['', { ...log, id, redraft: false }],
  'care.picture.put': ['', { ...log, picture: 'AAAA' }],
  'care.picture.get': ['', { ...log, hash: id }],
  'care.log.get': ['', { ...log, query }],
  'care.doses.get': ['', { ...log, period: { last: 7 } }],
  'care.doses.export': ['', { ...log, period: { last: 7 } }],
  'care.contacts.export': ['', log],
  'care.export': ['', { ...log, format: 'csv' }],
  'care.account.get': [''],
  'care.account.change': ['', { factor, change: { do: 'codes' } }],
  'care.account.setIdle': ['', { idle: 10 * MINUTE }],
  'care.account.removeComputer': ['', { computer: key, ...confirmation }],
  'care.reach.moveOut': ['', { factor }],
  'care.reach.moveTo': ['', { url: null, factor }],
  'care.reach.setAddress': ['', { url: '' }],
  'care.reach.setMail': [
    '',
    { smtp: { host: '', port: 1, user: '', password: '', from: 'a@example.org' }, factor },
  ],
  'family.get': [''],
  'family.sendLink': ['', { email: '' }],
  'family.signIn': ['', { email: '', code: '' }],
  'family.signOut': [''],
  'family.dismissMissing': [''],
  'family.link.use': [''],
  'family.link.dismiss': [''],
  'family.answerInvitation': ['', { ...log, accepts: true }],
  'family.reviewMany': ['', { ...log, entries: [0] }],
  'family.log.get': ['', { ...log, query }],
  'family.doses.get': ['', { ...log, period: { last: 7 } }],
  'family.doses.export': ['', { ...log, period: { last: 7 } }],
  'family.picture.get': ['', { ...log, hash: id }],
  'family.review': ['', { ...log, entry: 0, verdict: 'fine', note: '' }],
  'family.answer': ['', { ...log, notice: 0, answer: 'consent' }],
  'family.export': ['', { ...log, format: 'csv' }],
};

const payload = (action, values) =>
  Object.fromEntries(
    Object.entries(TABLE[action][1] ?? {}).map(([field, value]) => [field, values[value] ?? value]),
  );

test('every action has a row, whose payload is well formed', () => {
  expect(Object.keys(TABLE).sort()).toEqual(Object.keys(ACTIONS).sort());
  expect(
    Object.keys(ACTIONS).filter(
      (action) => !ACTIONS[action].input.safeParse(payload(action, { PERSON: id })).success,
    ),
  ).toEqual([]);
});

const names = (text) => text.trim().split(/\s+/);
const READS = names(`
  account.get alerts.readDuress audit.listPeople audit.search backup.get care.account.get
  care.account.notices.get care.backup.get care.doses.get care.log.get
  care.person.get care.picture.get care.today.get care.version.get colleagues.list consoles.keysDue.get
  consoles.list display.get door.get emergency.get family.address.get family.doses.get family.get family.log.get
  family.picture.get groups.get groups.qr.get issuer.get issuers.read messages.list organisation.get
  people.get people.list people.page.get people.readInvitation policy.countersign.get policy.get
  practice.care.get practice.get records.get records.report.get session.active session.status
  setup.checkRelay setup.readInvitation staff.list status.get support.find support.list today.get
`);
const SIGNATURES = names(`
  case.clear case.concern case.countersign case.rotate people.confirmInPerson people.join people.leave
  people.welcome people.withdrawConsent recovery.approve recovery.object
`);
const PRETENDED = names(`
  account.endDuress case.dropProposal clock.confirm outbox.discard people.setConsent people.setSafeContact
  support.close today.acknowledge
`);

test('exactly these actions read, sign, or look done under duress', () => {
  const where = (isSo) =>
    Object.keys(ACTIONS)
      .filter((action) => isSo(ACTIONS[action]))
      .sort();
  expect(where(({ effect }) => effect === 'read')).toEqual(READS);
  expect(where(({ effect }) => effect === 'sign')).toEqual(SIGNATURES);
  expect(where(({ duressPin }) => duressPin === 'pretended')).toEqual(PRETENDED);
  expect(where(({ unattended }) => unattended)).toEqual(['messages.markRead']);
});

/** What a visitor at an open screen can set off, and why that is let be. Whatever else writes takes the PIN. */
const WITHOUT_PIN = {
  'session.hide': 'It locks.',
  'session.signOut': 'It locks, and alerts keep arriving.',
  'session.biometricChallenge': 'It goes before a PIN.',
  'session.giveBiometric': 'It goes before a PIN.',
  'language.set': 'The same button undoes it.',
  'clipboard.write': 'It copies what is on the screen.',
  'page.print': 'It prints what is on the screen.',
  'factor.beginTotp': 'Nothing is stored before account.setFactor.',
  'factor.finishTotp': 'Nothing is stored before account.setFactor.',
  'factor.beginKey': 'Nothing is stored before account.setFactor.',
  'factor.finishKey': 'Nothing is stored before account.setFactor.',
  'factor.makeCodes': 'An organisation stores none.',
  'alerts.take': 'It takes up an alert, which stays on Today.',
  'alerts.handOver': 'The alert stays on Today.',
  'messages.send': 'It answers a resident.',
  'messages.markRead': 'It follows from reading.',
  'recovery.find': 'It logs a code that fits no request.',
  'recovery.start': 'It lets a phone ask. Approving takes the PIN.',
  'audit.verify': 'It checks the log, and logs that.',
  'backup.finishKit': 'It needs the code that backup.beginKit showed for the PIN.',
  'groups.act': 'It starts or joins a group, or writes an ordinary message.',
  'practice.enter': 'It locks the real workspace.',
  'practice.care.enter': 'It locks the real workspace.',
  'practice.leave': 'It goes back to the locked workspace.',
  'family.leave': 'It goes back to the locked workspace.',
};

test('exactly these actions at an open desk do more than read and take no PIN', () => {
  const unguarded = Object.keys(TABLE)
    .filter((action) => /[AWU]/.test(TABLE[action][0]))
    .filter((action) => !READS.includes(action))
    .filter((action) => {
      const { pin: _, ...input } = payload(action, { PERSON: id });
      return ACTIONS[action].input.safeParse(input).success;
    });
  expect(unguarded.sort()).toEqual(Object.keys(WITHOUT_PIN).sort());
});

test('in an event group, only starting, joining and an ordinary message take no PIN', () => {
  const deeds = [
    { do: 'create', name: 'March', hours: 6 },
    { do: 'follow', link: '' },
    { do: 'register', group: id, number: '', code: null },
    { do: 'propose', group: id, others: [] },
    { do: 'endorse', group: id, fingerprint: '' },
    { do: 'say', group: id, text: 'Hello' },
    { do: 'announce', group: id, text: 'Hello' },
    { do: 'vote', group: id, member: key },
    { do: 'remove', group: id, member: key },
    { do: 'leave', group: id },
  ];
  const takenBy = (action, more) =>
    deeds.filter((deed) => ACTIONS[action].input.safeParse({ deed, ...more }).success).map((deed) => deed.do);
  expect(takenBy('groups.act', {})).toEqual(['create', 'follow', 'register', 'say']);
  expect(takenBy('groups.sign', { pin })).toEqual([
    'propose',
    'endorse',
    'announce',
    'vote',
    'remove',
    'leave',
  ]);
});

describe.each(Object.entries(STATES))('as %s (%s)', (letter, state) => {
  test('each action is let through or refused as the table says, and no real case shows where it must not', async () => {
    const { world, desk, resident, sister } = await shelter();
    await world.vote(sister, resident, 'concern');
    await resident.original.beacon({ latitude: 53.40712, longitude: 2, accuracy: 3 });
    await desk.call('people.setSafeContact', {
      person: resident.id,
      text: 'Ask at the bakery',
      pin: desk.who.pin,
    });
    await desk.alerted({ type: 'beacon' });
    if (letter === 'D') await desk.call('account.setPins', { newPin: PIN, duressPin: DURESS, pin: PIN });
    if (letter === 'W' || letter === 'U') await desk.hire('Idris Penhale', state);
    const values = { PIN: letter === 'D' ? DURESS : desk.who.pin, PERSON: resident.id };
    const status = () => desk.call('session.status');
    desk.comesBack = false;

    const enter = async () => {
      if ((await status()).practice) await desk.call('practice.leave');
      await desk.signIn();
      if (letter === 'D') await desk.switchTo(desk.who, DURESS);
      if (letter === 'S') await desk.call('session.signOut');
      if (letter === 'L' || letter === 'E') await desk.call('session.hide');
      for (let tries = 0; letter === 'E' && tries < 3; tries++)
        await desk.send('session.unlock', { pin: '9990' });
      world.time += MINUTE;
      return JSON.stringify([await status(), (await desk.send('door.get')).value?.failures]);
    };
    const entered = await enter();
    expect(await status()).toMatchObject('AWUD'.includes(letter) ? { phase: 'open' } : { phase: state });

    const [passed, answers] = [[], []];
    for (const action of Object.keys(TABLE)) {
      const result = await desk.send(action, payload(action, values));
      if (result.code !== 'not-allowed') passed.push(action);
      expect(result.code, action).not.toBe('internal');
      answers.push(result);
      const now = JSON.stringify([await status(), (await desk.send('door.get')).value?.failures]);
      if (now !== entered) await enter();
    }
    expect(passed).toEqual(Object.keys(TABLE).filter((action) => TABLE[action][0].includes(letter)));
    const seen = ['Müller', '53.40712', 'bakery'].filter((secret) =>
      JSON.stringify(answers).includes(secret),
    );
    expect(seen).toEqual(
      { A: ['Müller', '53.40712', 'bakery'], W: ['Müller', '53.40712', 'bakery'], U: ['Müller'] }[letter] ??
        [],
    );
  });
});
