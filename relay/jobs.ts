/** All that the relay does by the clock is a job. No job waits for another, or shares its failure. */
import { MINUTE } from '../shared/time.ts';
import { InFlight } from './in-flight.ts';

/** Longer than the time-outs of a mail server or of a database lock. */
const PATIENCE = MINUTE;

export interface JobPlan {
  name: string;
  every: number;
  /** How long a run or a step may take before it is reported as hung, and how long `stop` waits for it. */
  patience?: number;
  run(run: JobRun): Promise<void> | void;
}

export interface JobRun {
  /** Aborted when the job is being stopped. A long run looks at it, and ends early. */
  stopping: AbortSignal;
  /**
   * Does one part of the run, such as one care log's. If it fails or hangs, that is reported and the run goes on.
   * It is skipped if the job is being stopped, or while an earlier step with this key still hangs.
   */
  step(key: string, work: () => Promise<void>): Promise<void>;
}

/** It names the job and never the step, whose key may be a log's or a group's. */
export class JobHung extends Error {
  readonly code = 'job-hung';
  readonly job: string;

  constructor(job: string) {
    super(`The job ${job} is taking too long`);
    this.name = 'JobHung';
    this.job = job;
  }
}

/** Runs a plan from now until it is stopped, never twice at once. It does not keep the process alive. */
export class TimedJob {
  readonly #plan: JobPlan;
  readonly #patience: number;
  readonly #report: (error: unknown) => void;
  readonly #timer: NodeJS.Timeout;
  readonly #inFlight = new InFlight();
  readonly #unfinishedSteps = new Set<string>();
  /** The steps that the present run is waiting for. */
  #awaitedSteps = 0;
  #watchdog: NodeJS.Timeout | null = null;
  #last = Promise.resolve();
  #next: Promise<void> | null = null;

  constructor(plan: JobPlan, report: (error: unknown) => void) {
    this.#plan = plan;
    this.#patience = plan.patience ?? PATIENCE;
    this.#report = report;
    this.#timer = setInterval(() => {
      const isRunning = this.#watchdog !== null;
      if (!isRunning) void this.runNow();
    }, plan.every).unref();
  }

  /** Resolves after a run that began later than this call, even one that failed. Calls during a run share the next. */
  runNow(): Promise<void> {
    if (!this.#next) {
      this.#next = this.#last.then(() => this.#inFlight.track(this.#run()));
      this.#last = this.#next;
    }
    return this.#next;
  }

  /** Waits for what is under way, but only for the job's patience, so that a hang cannot keep the relay from closing. */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    await this.#waitFor(this.#inFlight.close());
  }

  async #run(): Promise<void> {
    this.#next = null;
    const stopping = this.#inFlight.closing;
    if (stopping.aborted) return;
    this.#watchdog = setTimeout(() => {
      // A step reports its own hang.
      if (this.#awaitedSteps === 0) this.#report(new JobHung(this.#plan.name));
    }, this.#patience).unref();
    await this.#attempt(() => this.#plan.run({ stopping, step: (key, work) => this.#step(key, work) }));
    clearTimeout(this.#watchdog);
    this.#watchdog = null;
  }

  async #step(key: string, work: () => Promise<void>): Promise<void> {
    if (this.#inFlight.closing.aborted || this.#unfinishedSteps.has(key)) return;
    this.#unfinishedSteps.add(key);
    this.#awaitedSteps += 1;
    const attempt = this.#attempt(work).finally(() => this.#unfinishedSteps.delete(key));
    await this.#waitFor(this.#inFlight.track(attempt));
    this.#awaitedSteps -= 1;
    // A run that gets through its steps is not hung, however many it has.
    this.#watchdog?.refresh();
  }

  async #attempt(work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#report(error);
    }
  }

  /** Resolves when `work` ends, or when it has been reported as hung. */
  async #waitFor(work: Promise<void>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const patienceSpent = new Promise<'hung'>((resolve) => {
      timer = setTimeout(() => resolve('hung'), this.#patience).unref();
    });
    const outcome = await Promise.race([work, patienceSpent]);
    clearTimeout(timer);
    if (outcome === 'hung') this.#report(new JobHung(this.#plan.name));
  }
}
