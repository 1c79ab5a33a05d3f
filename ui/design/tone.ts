/** A tone always comes with an icon or a word: colour alone says nothing. See tokens.css. */
export type Tone = 'neutral' | 'accent' | 'good' | 'caution' | 'danger' | 'practice';
