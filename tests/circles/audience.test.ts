import { describe, expect, it } from 'vitest';
import { evidence, heldBy, history, memberDevices, peersOf } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

const passedOn = (story: Story) => history(story.world, story.circle, story.statements);
const peerKeys = (story: Story) =>
  peersOf(story.world, story.circle, story.now).map(({ address }) => address.key);

function phoneCopy(story: Story) {
  const { circle } = story;
  const held = heldBy({ address: circle.phone.address, seat: null }, story.world, circle, passedOn(story));
  const seen = evaluate(held, story.pins, story.now + SECOND).circles.get(circle.id)!;
  return { held, seen, kinds: held.map(({ body }) => body.kind) };
}

describe('the phone', () => {
  it('gets nothing new from a flag, a reauth, a request or an attestation', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const before = phoneCopy(story).held;
    story.vote(a, 'concern');
    story.reauth();
    story.vote(a, 'clear');
    const request = story.request();
    story.vouch(a, request);
    story.object(b, story.attest(request));
    story.vote(b, 'concern');
    expect(phoneCopy(story).held).toEqual(before);
  });

  it('is no peer while suspended', () => {
    const story = new Story();
    const voters = story.people(2);
    expect(peerKeys(story)).toContain(story.phone.key);
    story.votes('concern', ...voters);
    expect(peerKeys(story)).toEqual(voters.map(({ key }) => key.key));
  });

  it('learns on restoration who vouched, and no vote', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.votes('concern', a, b);
    story.enrol([a], { key: story.phone, phrase: story.phrase });
    const { kinds, seen } = phoneCopy(story);
    expect(kinds).not.toContain('concern');
    expect(seen).toMatchObject({ level: 'normal', phraseSpent: true });
  });

  it('agrees on its next phrase, set with the old one, even when it cannot see its own restoration', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const old = story.phrase;
    story.remove(a);
    story.votes('concern', a, b);
    story.wait(2 * DAY).enrol([a], { key: story.phone, phrase: old });
    story.replacePhrase(old);
    expect(story.phrase).not.toBe(old);
    expect(phoneCopy(story).seen.recovery).toEqual(story.circle.recovery);
  });

  it('can check its own enrolment when new, and hears nothing of a later case', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.votes('concern', a, b);
    const { key } = story.enrol([a, b]);
    const vote = story.vote(a, 'concern');
    const { held, seen } = phoneCopy(story);
    expect(held).not.toContain(vote);
    expect(seen).toMatchObject({ level: 'normal', phone: { address: { key } } });
  });

  it('gets no case of its own by way of a circle that it belongs to', () => {
    const story = new Story();
    const [member, other] = story.people(2);
    const vote = story.with({ subject: member }, () => story.vote(story.people(1)[0], 'concern'));
    expect([member, other].map((one) => story.heldBy(one).includes(vote))).toEqual([false, true]);
  });
});

describe('a removed member', () => {
  it('gets no messages from then on, and case traffic while a voter', () => {
    const story = new Story();
    const [a] = story.people(1);
    story.remove(a);
    expect(memberDevices(story.world, story.circle)).toEqual([]);
    expect(peerKeys(story.wait(DAY))).toContain(a.key.key);
    expect(peerKeys(story.wait(SECOND))).not.toContain(a.key.key);
  });

  it('learns no name of anyone who was admitted later', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.remove(a);
    const later = story.join(story.person());
    const names = [b, later].map((one) => story.as(one, { kind: 'name', name: 'Fictional Bea' }));
    const vote = story.vote(b, 'concern');
    expect([...names, vote].map((one) => story.heldBy(a).includes(one))).toEqual([true, false, true]);
    expect(story.heldBy(b)).toEqual(expect.arrayContaining(names));
  });
});

describe('the history', () => {
  it('leaves out strangers and whoever the owner did not admit', () => {
    const story = new Story();
    story.people(1);
    const { secret } = story.invite();
    const before = passedOn(story);
    const guest = story.person();
    story.accept(guest, secret);
    story.as(guest, { kind: 'name', name: 'Guest' });
    story.vote(guest, 'concern');
    expect(passedOn(story)).toEqual(before);
  });

  it('leaves out a change by the phone that the relay does not keep', () => {
    const story = new Story();
    const [a] = story.people(1);
    const removal = story.with({ keeps: false }, () => story.remove(a));
    expect(passedOn(story)).not.toContain(removal);
  });

  it("keeps the phone's last idle reauth, whatever a stranger sends", () => {
    const story = new Story();
    story.reauth();
    const last = story.wait(MINUTE).reauth();
    story.wait(MINUTE).reauth(story.newKey());
    expect(passedOn(story).filter(({ body }) => body.kind === 'reauth')).toEqual([last]);
  });

  it('has the names, which a thief cannot change, while the evidence has none', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.say(story.phone, { kind: 'name', name: 'Fictional Ada' });
    story.say(story.phone, { kind: 'name', name: 'Fictional Nobody' });
    story.as(a, { kind: 'name', name: 'Fictional Bea' });
    story.votes('concern', a, b);
    expect([...story.world.names.values()]).toEqual(['Fictional Ada', 'Fictional Bea']);
    expect(JSON.stringify(passedOn(story))).toContain('Fictional Bea');
    expect(JSON.stringify(evidence(story.world, story.circle, story.statements))).not.toContain('Fictional');
  });
});
