// In esbuild, the first `onLoad` callback that returns a result wins. Ours must be registered last, so that it takes no
// files away from the user's other plugins. The only way to arrange that is to wrap the last plugin's `setup`.
import type { Build, Plugin, Settings } from './esbuild-types.js';

type Action = (build: Build) => void;

export const settingsOf = (build: Build): Settings => build.config ?? build.initialOptions!;

/**
 * For each plugin whose `setup` we have wrapped, the builds that have not called that `setup` yet. Concurrent builds
 * may share a plugin object, so each build is identified by its `plugins` array.
 */
const waitingFor = new WeakMap<
  Plugin,
  { readonly plugins: Settings['plugins']; readonly action: Action }[]
>();

/**
 * Wraps `plugin.setup`, so that it also runs the action that `waitingFor` holds for the current build. The original
 * `setup` is restored once no build is waiting. A frozen plugin is left unwrapped.
 */
function wrap(plugin: Plugin): void {
  const { setup } = plugin;
  async function setupThenAct(build: Build): Promise<void> {
    const waiting = waitingFor.get(plugin)!;
    const position = waiting.findIndex(({ plugins }) => plugins === settingsOf(build).plugins);
    const own = position < 0 ? undefined : waiting.splice(position, 1)[0];
    if (waiting.length === 0) {
      plugin.setup = setup;
      waitingFor.delete(plugin);
    }
    await setup.call(plugin, build);
    own?.action(build);
  }
  if (Reflect.set(plugin, 'setup', setupThenAct)) waitingFor.set(plugin, []);
}

/** Runs `action` once the last plugin of this build has been set up. `self` is our own plugin. */
export function afterLastPlugin(self: Plugin, build: Build, action: Action): void {
  const { plugins } = settingsOf(build);
  const last = plugins?.slice(-1)[0];
  if (!last || last === self || last.setup === self.setup) return action(build);
  if (!waitingFor.has(last)) wrap(last);
  const waiting = waitingFor.get(last);
  if (waiting) waiting.push({ plugins, action });
  else action(build);
}
