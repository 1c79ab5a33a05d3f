import coercedApproval from './drills/coerced-approval.json' with { type: 'json' };
import falseAlarm from './drills/false-alarm.json' with { type: 'json' };
import firstDay from './drills/first-day.json' with { type: 'json' };
import lateConfirmation from './drills/late-confirmation.json' with { type: 'json' };
import newcomers from './drills/newcomers.json' with { type: 'json' };
import ownerHalts from './drills/owner-halts.json' with { type: 'json' };
import partingFlag from './drills/parting-flag.json' with { type: 'json' };
import plantedMembers from './drills/planted-members.json' with { type: 'json' };
import remoteVouch from './drills/remote-vouch.json' with { type: 'json' };
import removedOrganisation from './drills/removed-organisation.json' with { type: 'json' };
import stolenPhone from './drills/stolen-phone.json' with { type: 'json' };
import supportReview from './drills/support-review.json' with { type: 'json' };
import takeoverUndone from './drills/takeover-undone.json' with { type: 'json' };
import thiefRemovesTheShelter from './drills/thief-removes-the-shelter.json' with { type: 'json' };
import thiefRemovesVoters from './drills/thief-removes-voters.json' with { type: 'json' };

/** The drills that come with Steward, in the order in which to learn them. */
export const DRILLS: ReadonlyMap<string, { name: string }> = new Map<string, { name: string }>([
  ['stolen-phone', stolenPhone],
  ['false-alarm', falseAlarm],
  ['late-confirmation', lateConfirmation],
  ['newcomers', newcomers],
  ['first-day', firstDay],
  ['thief-removes-voters', thiefRemovesVoters],
  ['thief-removes-the-shelter', thiefRemovesTheShelter],
  ['planted-members', plantedMembers],
  ['parting-flag', partingFlag],
  ['owner-halts', ownerHalts],
  ['remote-vouch', remoteVouch],
  ['coerced-approval', coercedApproval],
  ['removed-organisation', removedOrganisation],
  ['takeover-undone', takeoverUndone],
  ['support-review', supportReview],
]);
