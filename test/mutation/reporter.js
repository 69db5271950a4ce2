// Writes report.json for the mutation run. Jest's --json fails on an assertion about circular objects.
import { writeFileSync } from 'node:fs';

export default class Reporter {
  onRunComplete(_, { numRuntimeErrorTestSuites, testResults }) {
    const tests = testResults
      .flatMap((file) => file.testResults)
      .map(({ fullName, status, failureMessages }) => ({ fullName, status, failureMessages }));
    writeFileSync('report.json', JSON.stringify({ loaded: numRuntimeErrorTestSuites === 0, tests }));
  }
}
