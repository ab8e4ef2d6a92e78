import { cached } from '../../model/cached.js';
import { getOwn } from '../../model/json.js';
import type { LayoutType } from '../../model/routes.js';
import { conjunctsOf, isImpossible, testOf } from '../evaluate/logic.js';
import { fieldOf, navigationOf, truthinessOf, UNDEFINED, valueIn } from '../evaluate/value.js';
import type {
  Code,
  ElementValue,
  ExternalValue,
  Guards,
  Lazy,
  NavigationValue,
  Value,
} from '../evaluate/value.js';
import { conditionsOfNavigator } from '../trace/assumptions.js';
import { asField } from '../trace/causes.js';
import type { Cause, ParsedCall, ScreenTrace } from '../trace/screen-trace.js';
import type { TraceContext } from '../trace/trace-context.js';
import { Tracer } from '../trace/tracer.js';
import { componentName, LAYOUTS } from './exports.js';
import { readHrefCall, readRouterCall } from './read-router-call.js';

/** One of the router's elements, where a route file renders it. */
export interface Rendered {
  readonly element: ElementValue;
  readonly when: Guards;
}

export interface RenderedLayout extends Rendered {
  readonly type: LayoutType;
  /** The tabs of `expo-router/ui`, whose children are not Screens. */
  readonly isHeadless: boolean;
}

/** The props of a Link that choose its verb, the strongest first. */
const LINK_VERBS = ['dismissTo', 'replace', 'push'] as const;

/** The importer's tracer, which also knows the calls and components of Expo Router. */
export class ExpoTracer extends Tracer {
  private readonly layouts = new Map<ScreenTrace, RenderedLayout[]>();
  private readonly redirects = new Map<ScreenTrace, Rendered[]>();

  layoutsIn(trace: ScreenTrace): readonly RenderedLayout[] {
    return this.layouts.get(trace) ?? [];
  }

  redirectsIn(trace: ScreenTrace): readonly Rendered[] {
    return this.redirects.get(trace) ?? [];
  }

  override readCall(
    on: NavigationValue,
    method: string,
    args: readonly Lazy[],
    at: Code,
  ): ParsedCall[] {
    return on.methods ? readRouterCall(method, args) : super.readCall(on, method, args, at);
  }

  override renderExternal(
    type: ExternalValue,
    element: ElementValue,
    context: TraceContext,
  ): boolean {
    const name = componentName(type) ?? '';
    const { trace, when } = context;
    const layout = getOwn(LAYOUTS, name);
    if (layout) {
      trace.mounts++;
      const isHeadless = type.from.endsWith('/ui');
      const rendered = { element, when: conditionsOfNavigator(when), type: layout, isHeadless };
      cached(this.layouts, trace, () => []).push(rendered);
      // A Screen's options are traced later, for that screen.
      return !isHeadless;
    }
    if (!/^(Link|TabTrigger|Redirect)$/.test(name)) return false;
    const props = element.props.get();
    if (name === 'Redirect') {
      const shown = { ...context, when: withoutLoadingTests(when) };
      const rendered = { element, when: conditionsOfNavigator(shown.when) };
      cached(this.redirects, trace, () => []).push(rendered);
      this.recordElement('replace', props, { trigger: 'useFocusEffect' }, shown);
    } else {
      const verb = LINK_VERBS.find((prop) => truthinessOf(valueIn(props, prop)));
      this.recordElement(verb ?? 'navigate', props, asField('onPress', props).cause, context);
    }
    return false;
  }

  private recordElement(
    verb: Parameters<typeof readHrefCall>[0],
    props: Value,
    cause: Cause,
    context: TraceContext,
  ): void {
    const href = hrefIn(props);
    this.visitedCalls.add(context.caller.node);
    const handler = this.openHandler({ ...context, cause });
    this.record(readHrefCall(verb, href, props), navigationOf('nearest'), handler, []);
  }
}

/** Props that cannot be listed may hold the href. */
function hrefIn(props: Value): Value {
  const unlisted = props.kind === 'object' ? props.rest[0] : undefined;
  return fieldOf(props, 'href')?.get() ?? unlisted ?? UNDEFINED;
}

/** In `if (user === null) return null; if (!user) redirect`, one flag cannot stand for both tests. */
function withoutLoadingTests(when: Guards): Guards {
  const parts = when.flatMap(conjunctsOf);
  const kept = parts.filter(
    (part, at) =>
      !testOf(part)?.differs || !parts.slice(at + 1).some((later) => isImpossible([part, later])),
  );
  return kept.length < parts.length ? kept : when;
}
