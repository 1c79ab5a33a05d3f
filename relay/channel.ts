/** On which instances notify each other. */
export const CHANNEL = 'steward';
