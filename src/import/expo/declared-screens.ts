import type { Condition } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { unlessNoKeys } from '../../model/json.js';
import type { DeclaredScreen } from '../../model/routes.js';
import { actingOptions } from '../build/options.js';
import { conditionOf } from '../evaluate/conditions.js';
import { all, any, flag, literal, unlessAlways } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import {
  fieldOf,
  truthinessOf,
  UNDEFINED,
  valueIn,
  type Code,
  type ElementValue,
  type Value,
} from '../evaluate/value.js';
import { booleanIn, constantIn, firstParams, textIn } from '../trace/json-values.js';
import { ScreenList } from '../trace/screen-lists.js';
import type { ScreenDefinition } from '../trace/screen-trace.js';
import type { RenderedLayout } from './expo-tracer.js';

/** The children of a layout's navigator. A `Protected` is read as a group, and a `Trigger` as a screen. */
export class DeclaredScreens extends ScreenList {
  /** Such as a header or a bottom accessory. */
  readonly others: ElementValue[] = [];

  constructor(code: Code, rendered: RenderedLayout | undefined) {
    super(code);
    if (rendered && !rendered.isHeadless)
      this.addChildren(fieldOf(rendered.element.props.get(), 'children'));
  }

  /** A name that several branches declare is one screen. */
  read(): DeclaredScreen[] {
    const named = this.screens.filter(({ config }) => fieldOf(config, 'name'));
    return [...groupBy(named, ({ name }) => name).values()].flatMap((copies) => {
      const guard = unlessAlways(any(copies.map(guardOf)));
      return copies[0] ? { ...readScreen(copies[0]), if: guard } : [];
    });
  }

  protected override roleOf(element: ElementValue): string | undefined {
    const { tag } = element;
    if (/^(Fragment|Screen)$/.test(tag)) return tag;
    if (tag === 'Trigger') return 'Screen';
    if (tag === 'Protected') return 'Group';
    this.others.push(element);
    return undefined;
  }
}

/** Every file is a route whether or not it is declared, so only `Protected` takes one away. */
function guardOf({ groups }: ScreenDefinition): Condition {
  return all(
    groups.map(({ config }) => {
      const guard = fieldOf(config, 'guard');
      if (guard?.code) return conditionOf(guard.code.node, guard.code.scope);
      return literal(truthinessOf(guard?.get() ?? UNDEFINED)) ?? flag('guard');
    }),
  );
}

function readScreen({ name, config, code, groups }: ScreenDefinition): DeclaredScreen {
  const { params } = firstParams(fieldOf(config, 'initialParams'));
  const href = constantIn(valueIn(config, 'options'), 'href');
  const options = {
    ...actingOptions(config, 'options', code),
    ...((href === null || typeof href === 'string') && { href }),
    ...(booleanIn(config, 'hidden') && { hidden: true }),
  };
  return {
    name,
    redirect: booleanIn(config, 'redirect') || undefined,
    redirectTo: groups.map((group) => textIn(group.config, 'redirectTo')).findLast(Boolean),
    dangerouslySingular:
      isSet(config, 'dangerouslySingular') || isSet(config, 'getId') || undefined,
    initialParams: unlessNoKeys(params),
    options: unlessNoKeys(options),
    source: sourceOf(code),
  };
}

function isSet(config: Value, key: string): boolean {
  return truthinessOf(valueIn(config, key)) === true;
}
