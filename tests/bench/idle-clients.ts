// Sessions that do what an idle client does: a ping every ten seconds.
import { useNodeSigner } from '../../relay/node-signer.ts';
import { bareSession } from './tools.ts';

useNodeSigner();
const [relay, count] = [JSON.parse(process.argv[2]), Number(process.argv[3])];
const sessions = [];
while (sessions.length < count)
  sessions.push(...(await Promise.all(Array.from({ length: 50 }, () => bareSession(relay)))));
const since = performance.now();
let next = 0;
setInterval(() => {
  for (const due = ((performance.now() - since) / 10_000) * count; next < due; next++)
    void sessions[next % count].call('ping', {});
}, 10);
console.log('connected');
