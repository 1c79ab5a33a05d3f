/** `npm run soak` makes every kill. `npm test` makes a fifth of them, to stay within CI's time. */
export const kills = (all: number): number => (process.env.STEWARD_SOAK ? all : all / 5);
