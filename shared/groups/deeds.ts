/** What a person can do about groups, on the console and on the phone alike. */
import { z } from 'zod';
import { hashSchema, keySchema, nameSchema } from '../crypto/schemas.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';

export const GROUP_TEXT_LENGTH = 1000;
export const GROUP_HOURS = [6, 24, 72, 168] as const;

const group = hashSchema;
const text = z.string().min(1).max(GROUP_TEXT_LENGTH);
const short = z.string().max(INPUT_LIMITS.code);

export const groupDeedSchema = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('create'), name: nameSchema, hours: z.literal(GROUP_HOURS) }),
  z.strictObject({ do: z.literal('follow'), link: z.string().max(INPUT_LIMITS.pasted) }),
  z.strictObject({ do: z.literal('register'), group, number: short, code: short.nullable() }),
  z.strictObject({ do: z.literal('propose'), group, others: z.array(keySchema).max(19) }),
  /** The fingerprint that was on the screen, so that nobody signs a charter that changed under them. */
  z.strictObject({ do: z.literal('endorse'), group, fingerprint: short }),
  z.strictObject({ do: z.literal(['say', 'announce']), group, text }),
  z.strictObject({ do: z.literal(['vote', 'remove']), group, member: keySchema }),
  z.strictObject({ do: z.literal('leave'), group }),
]);
export type GroupDeed = z.infer<typeof groupDeedSchema>;

const EVERYDAY = ['create', 'follow', 'register', 'say'] as const;
export type GraveDeed = GroupDeed & { do: Exclude<GroupDeed['do'], (typeof EVERYDAY)[number]> };

/** It cannot be taken back, or it speaks for the organisers. At a console it takes the worker's PIN. */
export const isGrave = (deed: GroupDeed): deed is GraveDeed => !EVERYDAY.some((one) => one === deed.do);
