import { invitationHash } from '../../shared/circles/roster.ts';
import { credentials } from '../../shared/client/follow-up.ts';
import { firstRecord, newPhoneSecrets } from '../../shared/client/owner.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { issueReceipt, receiptSubject } from '../../shared/statement/receipt.ts';
import { signStatement, stamped } from '../../shared/statement/statement.ts';

/** Signed here, with the relay's key, because playing so many circles through their clients would take minutes. */
function makeCircle(relayKey, { identity, device }, index, age) {
  let time = Date.now() - age;
  const [owner, friend] = [newPhoneSecrets(), newPhoneSecrets()];
  const [first, theirs] = [owner, friend].map((secrets) => firstRecord(secrets, null, time));
  const say = ({ signing }, by, content) => {
    const header = {
      circle: first.id,
      by,
      device: owner.device.signing.key,
      at: (time += 1000),
      factors: ['pin'],
    };
    const statement = signStatement(signing, header, content);
    return stamped(statement, issueReceipt(relayKey, receiptSubject(statement.id), time, signing.key));
  };
  const admission = (guest, id, secret = randomText()) => {
    const asked = [
      say(owner.device, null, { kind: 'invite', secretHash: invitationHash(secret) }),
      say(guest, id, { kind: 'accept', secret }),
    ];
    return [...asked, say(owner.device, null, { kind: 'admit', acceptance: asked[1].id })];
  };
  const history = [
    first,
    theirs,
    say(owner.device, null, { kind: 'name', name: `Resident ${index}` }),
    ...admission(friend.device, theirs.id),
    ...admission(device, identity),
  ];
  const news = () => {
    const said = Array.from({ length: 18 }, (_, count) =>
      say(count % 2 ? friend.device : owner.device, count % 2 ? theirs.id : null, {
        kind: 'message',
        text: `Message ${count}, of an ordinary length.`,
      }),
    );
    for (const [at, kind] of [
      [6, 'concern'],
      [14, 'clear'],
    ])
      said.splice(at, 0, say(friend.device, theirs.id, { kind, era: first.id }));
    return said;
  };
  return { id: first.id, history, news };
}

/** Puts a console into `count` circles that began `age` ago. Each one's `news` signs 20 statements more. */
export function joinCircles(relay, { client }, count, age) {
  const circles = Array.from({ length: count }, (_, index) =>
    makeCircle(signingKey(relay.secret), client, index, age),
  );
  client.commit(() => {
    for (const { id, history } of circles) {
      client.track(id, 'member').add([...credentials(client), ...history]);
      client.changed(client.replica(id));
    }
  });
  return circles;
}
