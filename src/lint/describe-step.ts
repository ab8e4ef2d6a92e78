import type { App } from '../model/app.js';
import type { Flags } from '../model/condition.js';
import { wholeList } from '../model/words.js';
import { printAction } from '../scenario/index.js';
import type { LaunchPath } from './search/transition.js';
import { targetsOf } from './targets.js';

/** A path's last step as a user would say it, such as `tap "Save"`. */
export function describeStep({ step, start }: LaunchPath, app: App): string {
  if (!step) {
    const changed = Object.entries(start.flags ?? {}).filter(
      ([name, to]) => app.flags[name] !== to,
    );
    const [route] = targetsOf({ verb: 'reset', state: start.state ?? {} });
    const on = route ? ` on ${route.at(-1)}` : '';
    const from = start.url === undefined ? on : ` from ${start.url}`;
    const flags = changed.length > 0 ? ` with ${describeFlags(Object.fromEntries(changed))}` : '';
    return `launch${from}${flags}`;
  }
  const { action, button, owner } = step;
  if (button?.effect) return `${owner ? `${owner.name}'s` : 'a'} ${button.effect} runs`;
  if (action.verb === 'tap') return `${owner ? 'tap' : 'the app calls'} "${action.label}"`;
  if (action.verb === 'tabPress') return `tap the ${action.name} tab`;
  if (action.verb === 'hardwareBack') return 'go back';
  if (action.verb === 'openUrl') return `open ${action.url}`;
  if (action.verb === 'set') return `set ${describeFlags(action.flags)}`;
  if (action.verb === 'openDrawer') return 'open the drawer';
  if (step.kind === 'drawer' && 'name' in action) return `tap ${action.name} in the drawer`;
  if (action.verb === 'resend') return 'confirm leaving';
  return action.verb === 'wait' ? 'wait' : printAction(action);
}

function describeFlags(flags: Flags): string {
  return wholeList(Object.entries(flags).map(([name, to]) => `${name} = ${JSON.stringify(to)}`));
}
