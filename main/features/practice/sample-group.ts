/** An event group of made-up people, in which the user is one of three organisers. */
import { setTimeout as delay } from 'node:timers/promises';
import { StewardError } from '../../../shared/errors.ts';
import { Crowd, fictionalNumber, viewOf } from '../../../shared/groups/crowd.ts';
import { t } from '../../../shared/messages/index.ts';
import { fault } from '../../core/fault.ts';
import type { PracticeServices } from './services.ts';

const OTHERS = 6;

export async function playSampleGroup({ client, groups, builtIn, lastSms }: PracticeServices): Promise<void> {
  const { network, relay, clock } = client;
  const crowd = new Crowd({ network, relay, clock, sleep: delay, fault, changed: () => undefined }, lastSms);
  const group = await groups.act({ do: 'create', name: t('sample.group'), hours: 24 });
  const number = fictionalNumber(99);
  await groups.act({ do: 'register', group, number, code: null });
  await groups.act({ do: 'register', group, number, code: lastSms() ?? '' });
  const own = groups.all.find(({ membership }) => membership.id === group);
  crowd.link = groups.views().find(({ id }) => id === group)?.link ?? '';
  while (crowd.devices.length < OTHERS) await crowd.join();
  const [first, second, neighbour, , , pest] = crowd.devices;
  if (!own || !first || !second || !neighbour || !pest) throw new StewardError('internal');
  await groups.act({ do: 'propose', group, others: [first, second].map((one) => viewOf(one)?.me.key ?? '') });
  await crowd.endorse([first, second]);
  await own.round();
  await builtIn?.relay.dealGroups();
  await own.round();
  await first.act({ do: 'announce', group, text: t('sample.group.announcement') });
  await neighbour.act({ do: 'say', group, text: t('sample.group.question') });
  await pest.act({ do: 'say', group, text: t('sample.group.threat') });
  await second.act({ do: 'vote', group, member: viewOf(pest)?.me.key ?? '' });
  await own.round();
}
