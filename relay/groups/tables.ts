import type { Departure } from '../../shared/groups/protocol.ts';
import type { Time } from '../../shared/time.ts';

export interface GroupTables {
  /** `stamp` counts everything that happens, and so numbers the feed. `changes`: comings and goings since the last epoch. */
  event_groups: {
    id: string;
    charter: string;
    expires: Time;
    stamp: number;
    epoch: number;
    dealt_at: Time;
    changes: number;
  };
  /** `sealed` is the number under the group key, until its owner goes. `ticket` is its hash. A vote pins the epoch. */
  group_members: {
    grp: string;
    key: string;
    state: 'asking' | 'member' | Departure;
    card: string;
    proof: string;
    sealed: string | null;
    ticket: string;
    epoch: number | null;
    escrow: string | null;
    pinned: number;
  };
  /** Each is sealed to its holder. */
  group_shares: { grp: string; epoch: number; holder: string; body: string };
  group_feed: { grp: string; position: number; time: Time; pairwise: number; event: string };
  group_keys: { grp: string; recipient: string; position: number; body: string };
  group_announced: { grp: string; hash: string };
  /** `tag` is a keyed hash of the group and the number. `sealed` is given again to the same `attempt`, if a reply was lost. */
  registrations: {
    tag: string;
    code: string | null;
    sent_at: Time;
    sends: number;
    tries: number;
    admitted: number;
    attempt: string | null;
    sealed: string | null;
    expires: Time;
  };
}
