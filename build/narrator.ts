import { stripVTControlCharacters as plain } from 'node:util';
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';

/** The tour's Playwright reporter: what the journey prints and, if it breaks, why, without colours. */
export default class Narrator implements Reporter {
  onStdOut(chunk: string | Buffer): void {
    process.stdout.write(plain(chunk.toString()));
  }

  onStdErr(chunk: string | Buffer): void {
    process.stderr.write(plain(chunk.toString()));
  }

  onTestEnd(_test: TestCase, result: TestResult): void {
    for (const error of result.errors) this.onError(error);
  }

  onError(error: TestError): void {
    console.error(plain(`\nThe tour stopped: ${error.stack ?? error.message ?? error.value}`));
  }
}
