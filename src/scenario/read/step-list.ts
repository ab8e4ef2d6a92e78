import { allButtons, type App } from '../../model/app.js';
import type { Step } from '../../model/scenario.js';
import { withCommas } from '../../model/words.js';
import { LIMITS } from '../limits.js';
import type { YamlNode } from '../yaml/node.js';
import type { Context } from './context.js';
import { callsIn, readStep, tooManyCalls } from './step.js';

/** Empties `nodes` as it goes, so that a long scenario is never in memory in both forms. */
export function readSteps(nodes: YamlNode[], app: App | undefined, context: Context): Step[] {
  const { source } = context;
  const excess = nodes[LIMITS.steps];
  if (excess) {
    const message = `The scenario has more steps than the limit of ${withCommas(LIMITS.steps)}.`;
    source.report(excess.offset, message, 'Split it into several scenarios.');
    return [];
  }
  const callsInButton = app && callsByLabel(app);
  const steps: Step[] = [];
  let total = 0;
  nodes.reverse();
  for (let node; (node = nodes.pop());) {
    const step = readStep(node, context);
    if (step) steps.push(step);
    const calls = step?.action ? callsIn(step.action, callsInButton) : 0;
    if (calls > LIMITS.callsPerStep) {
      source.report(node.offset, ...tooManyCalls('This step makes', LIMITS.callsPerStep));
    } else if ((total += calls) > LIMITS.callsPerScenario) {
      source.report(
        node.offset,
        ...tooManyCalls('The steps up to here make', LIMITS.callsPerScenario),
      );
      break;
    }
  }
  return steps;
}

function callsByLabel(app: App): Map<string, number> {
  const calls = new Map<string, number>();
  for (const { label, steps } of allButtons(app)) {
    calls.set(label, Math.max(calls.get(label) ?? 0, callsIn({ verb: 'batch', actions: steps })));
  }
  return calls;
}
