// Checks each screen that a test stops at, and turns a `*.tour.spec.ts` into a narrated chapter of the tour.
//   STEWARD_TOUR_OUT=DIR     narrates, and writes DIR/CHAPTER/NN-name.png
//   STEWARD_SCREENS_OUT=DIR  writes every screen in light, in dark, at 200% and in the smallest window
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import type { App } from './app.ts';

const WINDOW = { width: 1280, height: 820 };
/** In CSS pixels, which is all that zooming changes. WCAG asks for no sideways scrolling at the last. */
const SMALLER = {
  '200': { width: 640, height: 410 },
  smallest: { width: 480, height: 400 },
  '400': { width: 320, height: 400 },
};
const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');
const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

export class Guide {
  /** Where the chapter's files go. */
  readonly folder: string;
  readonly #app: App;
  readonly #chapter: string;
  readonly #touring = Boolean(process.env.STEWARD_TOUR_OUT);
  #count = 0;

  constructor(app: App, chapter: string, scratch: string) {
    this.#app = app;
    this.#chapter = chapter;
    this.folder = join(process.env.STEWARD_TOUR_OUT || scratch, chapter);
    mkdirSync(this.folder, { recursive: true });
    // An earlier tour's pictures may be numbered differently.
    for (const file of readdirSync(this.folder)) {
      if (/^\d\d-[\w-]+\.png$/.test(file)) rmSync(join(this.folder, file));
    }
  }

  say(text: string): void {
    if (this.#touring) console.log(text);
  }

  /** For a flow that reports its steps: stops at those that have something to say. */
  narrating(prefix: string, lines: Record<string, string>) {
    return async (step: string) => {
      if (lines[step]) await this.look(`${prefix}-${step}`, lines[step]);
    };
  }

  /** Likewise, in silence. */
  looking(...steps: string[]) {
    return async (step: string) => {
      if (steps.includes(step)) await this.look(step);
    };
  }

  /** Fails unless the screen passes axe in light and in dark, and fits a narrow window. `device` is a browser's page. */
  async look(name: string, narration?: string, device?: Page): Promise<void> {
    const page = device ?? this.#app.page;
    const size = device?.viewportSize() ?? WINDOW;
    const file = `${String(++this.#count).padStart(2, '0')}-${name}`;
    const screens = process.env.STEWARD_SCREENS_OUT;
    const keep = async (variant: string) => {
      if (screens) await page.screenshot({ path: join(screens, variant, `${this.#chapter}-${file}.png`) });
    };
    await page.mouse.move(0, 0);
    await page.setViewportSize(size);
    await expect(page.getByRole('progressbar').and(page.locator(':not(.long-work *)'))).toHaveCount(0);

    // On a touch screen react-aria holds a dialog back until the keyboard has had time to open.
    await page.waitForFunction(
      () => document.querySelector('[role=dialog]')?.checkVisibility({ opacityProperty: true }) ?? true,
    );
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
    if (this.#touring) await page.screenshot({ path: join(this.folder, `${file}.png`) });
    if (narration) this.say(`${file.slice(0, 2)}  ${narration}`);
    await keep('light');
    expect.soft(await this.#violations(page, { type: 'tag', values: RULES }), `${name}, light`).toEqual([]);

    // Only the colours differ.
    await page.emulateMedia({ colorScheme: 'dark' });
    await keep('dark');
    expect
      .soft(await this.#violations(page, { type: 'rule', values: ['color-contrast'] }), `${name}, dark`)
      .toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });

    for (const [variant, smaller] of Object.entries(SMALLER)) {
      if (!screens && variant !== '400') continue;
      await page.setViewportSize(smaller);
      await keep(variant);
      const overflow = await page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll('.dialog-overlay')].some(
          ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth,
        ),
      );
      expect.soft(overflow, `${name} scrolls sideways at ${smaller.width} px`).toBe(false);
    }
    await page.setViewportSize(size);
  }

  async #violations(page: Page, runOnly): Promise<string[]> {
    // Loading it takes longer than running it, so a page keeps it. The policy refuses a preload.
    if (await page.evaluate(() => !('axe' in window))) await page.evaluate(`${AXE};0`);
    const violations = await page.evaluate(
      async (runOnly) =>
        (await window.axe.run(document, { runOnly, preload: false, resultTypes: ['violations'] })).violations,
      runOnly,
    );
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.any[0]?.message ?? ''}`),
    );
  }
}
