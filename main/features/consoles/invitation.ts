import { z } from 'zod';
import { hashSchema, nameSchema } from '../../../shared/crypto/schemas.ts';
import { addressSchema } from '../../../shared/identity/address.ts';
import { tokenFormat } from '../../../shared/identity/token.ts';
import { relaySchema } from '../../../shared/relay/network.ts';

const schema = z.strictObject({
  relay: relaySchema,
  organisation: hashSchema,
  name: nameSchema,
  main: addressSchema,
  secret: hashSchema,
});
export type ConsoleInvitation = z.infer<typeof schema>;

/** It lets a computer ask to be a console. It opens nothing until an administrator types that computer's code. */
export const consoleInvitationToken = tokenFormat('console', schema, 'console-invitation-unreadable');
