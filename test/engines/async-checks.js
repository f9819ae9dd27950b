/** Runs each `[name, action, expected]`, and prints the report that run.js reads. */
export async function runChecks(checks) {
  const failures = [];
  for (const [name, action, expected] of checks) {
    const actual = JSON.stringify(await action().catch(String));
    if (actual !== JSON.stringify(expected))
      failures.push(`${name}: expected ${JSON.stringify(expected)}, got ${actual}`);
  }
  (typeof console === 'object' ? console.log : print)(
    `REPORT ${JSON.stringify({ count: checks.length, failures })}`,
  );
}
