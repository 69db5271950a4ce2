/** Names the tests that this system could not run, which jest would only count. */
export default class SkippedReporter {
  constructor({ testNamePattern }) {
    this.isFiltered = Boolean(testNamePattern);
  }

  onRunComplete(_, { testResults }) {
    const skipped = testResults
      .flatMap((file) => file.testResults)
      .filter(({ status }) => status === 'pending');
    if (this.isFiltered || skipped.length === 0) return;
    console.error(['\nSkipped on this system:', ...skipped.map(({ fullName }) => fullName)].join('\n  '));
  }
}
