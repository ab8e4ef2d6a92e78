import { isTargetCall, type Action } from '../../model/action.js';
import type { Button, ButtonStep } from '../../model/app.js';
import { isObject } from '../../model/json.js';
import { uniqueName } from './unique-name.js';

export type Steps = readonly ButtonStep[];

export function callsIn(steps: Steps): Steps {
  return steps.filter(({ verb }) => verb !== 'wait');
}

/** Lists that differ only in their placeholders do the same, so the first stands for them all. */
export function keyOfSteps(steps: Steps): string {
  return JSON.stringify(steps).replace(/"<[^"]*>"/g, '"<>"');
}

export function distinctSteps(lists: readonly Steps[]): Steps[] {
  const byKey = new Map<string, Steps>();
  for (const steps of lists) if (!byKey.has(keyOfSteps(steps))) byKey.set(keyOfSteps(steps), steps);
  return [...byKey.values()];
}

/** Labels say what a button does, and hold no line numbers, so that they outlast edits to the app. */
export function labelled(lists: readonly Steps[], taken: ReadonlySet<string>): Button[] {
  const labels = new Set(taken);
  return lists.map((steps) => {
    const label = callsIn(steps).map(describe).join(', ');
    // An index file is known by its folder.
    const file = /([^/]+\/(?=index\.))?[^/]+(?=:\d+$)/.exec(steps[0]?.source ?? '')?.[0] ?? '';
    return { label: uniqueName([label, `${label} (${file})`], labels), steps };
  });
}

function describe(step: Action): string {
  if (isTargetCall(step))
    return `${step.verb} ${[step.name ?? step.key, ...nestedNames(step.params)].join(' > ')}`;
  if (step.verb === 'pop' && step.count !== undefined) return `pop ${step.count}`;
  if (step.verb === 'setParams')
    return ['setParams', ...Object.keys(step.params).slice(0, 2)].join(' ');
  if (step.verb === 'dispatch') {
    const { type, payload, routeName } = step.action;
    return [type, isObject(payload) ? payload.name : routeName].filter(Boolean).join(' ');
  }
  if (step.verb !== 'reset' && step.verb !== 'resetRoot') return step.verb;
  const last = Array.isArray(step.state.routes) ? step.state.routes.at(-1) : undefined;
  return isObject(last) ? `${step.verb} to ${String(last.name)}` : step.verb;
}

function nestedNames(params: unknown): string[] {
  return isObject(params) && typeof params.screen === 'string'
    ? [params.screen, ...nestedNames(params.params)]
    : [];
}
