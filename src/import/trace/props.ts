import { conditionOf } from '../evaluate/conditions.js';
import { ObjectBuilder } from '../evaluate/literals.js';
import { conjunctsOf, NEVER, not } from '../evaluate/logic.js';
import { memberOf } from '../evaluate/members.js';
import { isRelevant } from '../evaluate/relevance.js';
import {
  derived,
  isNullish,
  objectOf,
  truthinessOf,
  UNKNOWN,
  type ClassValue,
  type ElementValue,
  type FunctionValue,
  type Guards,
  type Lazy,
  type Value,
} from '../evaluate/value.js';

/** A wrapper may add props of its own. */
export function withUnknownProps(props: Value): Value {
  return props.kind === 'object' ? objectOf(props.fields, [...props.rest, UNKNOWN]) : props;
}

/** The props with the component's defaults, and whatever its decorators inject. */
export function propsSeenBy(component: FunctionValue | ClassValue, props: Lazy): Lazy {
  const defaults = memberOf(component, 'defaultProps');
  const isDecorated = component.kind === 'class' && Boolean(component.node.decorators?.length);
  if (defaults.kind !== 'object' && !isDecorated) return props;
  return derived([props], () => {
    const given = isDecorated ? withUnknownProps(props.get()) : props.get();
    // Props that cannot be listed may replace any of the defaults.
    if (given.kind !== 'object' || given.rest.length > 0) return given;
    return new ObjectBuilder().spread(defaults).spread(given).build();
  });
}

/** When an element can be used at all, going by the usual props of buttons and modals. */
export function conditionsOnProps({ props }: ElementValue): Guards {
  const given = isRelevant(props) ? props.get() : UNKNOWN;
  if (given.kind !== 'object') return [];
  return [...given.fields].flatMap(([key, field]) => {
    const disables = /^(disabled|isDisabled)$/.test(key);
    if (!disables && !/^(enabled|visible|isVisible)$/.test(key)) return [];
    // One that is passed on but was not given has its default, and `enabled` has other meanings.
    if (isNullish(field.get()) || (key === 'enabled' && !given.fields.has('onPress'))) return [];
    const { code } = field;
    const isSet = code ? conditionOf(code.node, code.scope) : undefined;
    if (!isSet) return truthinessOf(field.get()) === disables ? [NEVER] : [];
    return conjunctsOf(disables ? not(isSet) : isSet);
  });
}
