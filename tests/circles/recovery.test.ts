import { describe, expect, it } from 'vitest';
import { DAY, HOUR, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

function at(level: 'normal' | 'flagged' | 'suspended' | 'rotated') {
  const story = new Story();
  const [a, b, c] = story.people(3);
  const [n1, n2, n3, n4] = story.people(4, 1);
  const cast = { a, b, c, n1, n2, n3, n4, shelter: story.shelter() };
  if (level !== 'normal') story.vote(a, 'concern');
  if (level === 'suspended' || level === 'rotated') story.vote(b, 'concern');
  if (level === 'rotated') story.votes('rotate', a, b, c);
  expect(story.wait(HOUR).level).toBe(level);
  return { story, cast, ...cast };
}

describe('a request', () => {
  // Who vouches; then whether it succeeds plain, owned, plain at rotated, and owned at rotated.
  const TABLE = [
    ['a', false, true, false, false],
    ['a a', false, true, false, false],
    ['a b', true, true, false, true],
    ['shelter', true, true, false, true],
    ['a n1', false, true, false, false],
    ['a n1 n2', true, true, false, true],
    ['n1 n2 n3 n4', false, false, false, false],
  ] as const;

  it.each(TABLE)('vouched for by %s', (names, plain, owned, plainRotated, ownedRotated) => {
    const succeeds = (level: Parameters<typeof at>[0], withPhrase: boolean) => {
      const { story, cast } = at(level);
      const vouchers = names.split(' ').map((name) => cast[name as keyof typeof cast]);
      return story.enrol(vouchers, withPhrase ? { phrase: story.phrase } : {}) === story.phone;
    };
    for (const level of ['normal', 'flagged', 'suspended'] as const) {
      expect([succeeds(level, false), succeeds(level, true)], level).toEqual([plain, owned]);
    }
    expect([succeeds('rotated', false), succeeds('rotated', true)]).toEqual([plainRotated, ownedRotated]);
  });

  it('is refused from a rotated phone, before and after a new one is enrolled', () => {
    const { story, shelter } = at('rotated');
    const { key } = story.owner;
    expect(story.outcome(story.request({ key, phrase: story.phrase }))).toBe('not-allowed');
    story.enrol([shelter], { phrase: story.phrase });
    expect(story.outcome(story.request({ key }))).toBe('not-allowed');
  });

  it("cannot name another phone's key", () => {
    const { story } = at('normal');
    const phone = { address: story.address(story.newKey()), beacon: story.newKey().key };
    expect(story.outcome(story.say(story.newKey(), { kind: 'request', phone, proof: null }))).toBe(
      'not-allowed',
    );
  });

  it('waits 7 days', () => {
    const { story } = at('normal');
    story.request();
    expect(story.wait(7 * DAY).circle.requests.size).toBe(1);
    expect(story.wait(SECOND).circle.requests.size).toBe(0);
  });

  it('has vouches of its own, each for its key', () => {
    const { story, a, b, shelter } = at('suspended');
    const [first, second] = [story.request(), story.request()];
    story.vouch(a, first);
    story.vouch(b, second);
    story.as(shelter, { kind: 'vouch', request: first.id, key: second.body.signer, how: 'in-person' });
    expect(story.circle.requests.size).toBe(2);
    story.vouch(b, first);
    expect(story.circle).toMatchObject({ level: 'normal', phone: { address: { key: first.body.signer } } });
    expect(story.circle.requests.size).toBe(0);
  });

  it('takes a remote vouch only over a separate channel, and records it as such', () => {
    const { story, shelter } = at('suspended');
    const request = story.request();
    story.vouch(shelter, request, 'same-channel');
    expect(story.level).toBe('suspended');
    story.vouch(shelter, request, 'separate-channel');
    expect(story.circle.events.slice(-2).map(({ type }) => type)).toEqual([
      'vouch-remote',
      'restored-new-phone',
    ]);
  });

  it('voids all votes when it succeeds, and retires the old key only for a new phone', () => {
    const { story, c, shelter } = at('normal');
    story.votes('concern', c, shelter);
    story.enrol([shelter], { key: story.phone });
    expect(story.circle.refused.size).toBe(0);
    expect(story.votes('concern', c)).toBe('flagged');
    story.enrol([shelter]);
    expect([...story.circle.refused.keys()]).toEqual([story.owner.key.key]);
  });

  it('is not owned by a wrong phrase', () => {
    const { story, a } = at('suspended');
    story.enrol([a], { phrase: story.newKey() });
    expect(story.level).toBe('suspended');
  });
});

describe('a success', () => {
  it('puts out everyone who is unconfirmed, also after their week, and nobody else', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const [planted, removed, welcomed] = [1, 2, 3].map(() => story.join(story.person()));
    story.welcome(a, welcomed);
    story.remove(removed);
    story.votes('concern', a, b);
    story.wait(8 * DAY).enrol([a, b]);
    expect([planted, removed, welcomed].map((one) => story.isVoter(one))).toEqual([false, false, true]);
    expect(story.circle.events.filter(({ type }) => type === 'put-out')).toMatchObject([
      { member: planted.id },
    ]);
  });

  it('voids open invitations and acceptances, and starts the daily limit afresh', () => {
    const story = new Story();
    const voters = story.people(2);
    const [first, second] = Array.from({ length: 5 }, () => story.invite().secret);
    const acceptance = story.accept(story.person(), first);
    story.enrol(voters, { key: story.phone });
    expect(story.outcome(story.admit(acceptance))).toBe('outdated');
    expect(story.outcome(story.accept(story.person(), second))).toBe('stranger');
    expect(story.outcome(story.invite().statement)).toBe('counted');
  });

  it("ends a removed member's vote only if it is owned", () => {
    const { story, a, b, shelter } = at('normal');
    story.remove(shelter);
    story.enrol([a, b]);
    expect(story.isVoter(shelter)).toBe(true);
    story.enrol([a], { phrase: story.phrase });
    expect(story.isVoter(shelter)).toBe(false);
  });
});

describe('an attestation', () => {
  function attested() {
    const scene = at('suspended');
    const request = scene.story.request();
    scene.story.vouch(scene.a, request);
    return { ...scene, request, attestation: scene.story.attest(request) };
  }

  it('makes a request owned after more than 48 hours, which a second one does not restart', () => {
    const { story, request } = attested();
    story.wait(48 * HOUR).attest(request);
    expect(story.level).toBe('suspended');
    expect(story.wait(SECOND).level).toBe('normal');
  });

  it('counts only from a pinned issuer', () => {
    const { story } = at('suspended');
    expect(story.outcome(story.attest(story.request(), story.newKey()))).toBe('stranger');
  });

  it('is voided in its last second by a full voter, not by a newcomer', () => {
    const { story, attestation, n1, shelter } = attested();
    story.wait(48 * HOUR);
    expect(story.outcome(story.object(n1, attestation))).toBe('not-allowed');
    story.object(shelter, attestation);
    expect(story.wait(DAY).level).toBe('suspended');
  });

  it('cannot be voided once it holds', () => {
    const { story, b } = at('suspended');
    const attestation = story.attest(story.request());
    expect(story.outcome(story.wait(48 * HOUR + SECOND).object(b, attestation))).toBe('outdated');
  });

  it('is voided once by each member until the next success', () => {
    const { story, attestation, request, b } = attested();
    story.object(b, attestation);
    expect(story.outcome(story.object(b, story.attest(request)))).toBe('not-allowed');
    expect(story.wait(48 * HOUR + SECOND).level).toBe('normal');
    expect(story.outcome(story.object(b, story.attest(story.request())))).toBe('counted');
  });

  it.each([
    [5 * DAY - SECOND, 'normal'],
    [5 * DAY, 'suspended'],
  ])('made %i ms into a request leaves the phone %s', (delay, level) => {
    const { story, a } = at('suspended');
    const request = story.request();
    story.vouch(a, request);
    story.wait(delay).attest(request);
    expect(story.wait(3 * DAY).level).toBe(level);
  });
});
