import type { Story } from './story.ts';

export const plant = (story: Story) => [story.join(story.person()), story.join(story.person())];

/** Runs `act`, and keeps what it signs from the circle. Returns the way to deliver it. */
export function holdBack(story: Story, act: () => void) {
  const before = story.statements.length;
  act();
  const held = story.statements.splice(before);
  return () => story.statements.push(...held);
}
