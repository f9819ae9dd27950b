import FakeTimers from '@sinonjs/fake-timers';

/** Runs `action` with fake timers. Promise jobs and `setImmediate` stay real. */
export async function withClock(action) {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  try {
    return await action(clock);
  } finally {
    clock.uninstall();
  }
}

/** On the global timer, so that it follows a fake clock. */
export const sleep = (ms, value = undefined) => new Promise((resolve) => setTimeout(resolve, ms, value));

export const forever = () => new Promise(() => {});
