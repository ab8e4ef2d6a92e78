import { ObjectBuilder } from '../evaluate/literals.js';
import { memberOf } from '../evaluate/members.js';
import {
  derived,
  objectOf,
  UNKNOWN,
  type ClassValue,
  type FunctionValue,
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
