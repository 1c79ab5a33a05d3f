/** The two ways to unmask someone: 60% of the organisers, or over half of everyone. */
export const ROUTES = ['admins', 'members'] as const;
export type VoteRoute = (typeof ROUTES)[number];

export const votesNeeded = (route: VoteRoute, among: number): number =>
  route === 'admins' ? Math.ceil((3 * among) / 5) : Math.floor(among / 2) + 1;
