import { placeholderFor } from '../evaluate/scope.js';
import { conditionOfHook } from '../evaluate/conditions.js';
import { call } from '../evaluate/functions.js';
import { conjunctsOf, NEVER } from '../evaluate/logic.js';
import {
  derived,
  fieldOf,
  fieldsOf,
  isNullish,
  known,
  objectOf,
  optionsOf,
  textOf,
  UNKNOWN,
  type Code,
  type ElementValue,
  type Guards,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import type { FoundGroup, ReviewNote, ScreenDefinition } from './screen-trace.js';

const MAX_DEPTH = 40;
const RUN_TIME_SCREENS = 'Some screens of this navigator are known only at run time.';

interface Position {
  readonly when: Guards;
  readonly groups: readonly FoundGroup[];
  readonly code: Code;
  readonly depth: number;
}

/** Reads the screens of one navigator, in whichever of the three ways they are written. */
export class ScreenList {
  readonly screens: ScreenDefinition[] = [];
  readonly notes: ReviewNote[] = [];
  private readonly top: Position;

  constructor(code: Code) {
    this.top = { when: [], groups: [], code, depth: 0 };
  }

  /** The children of a `Navigator` element. */
  addChildren(children: Lazy | undefined, outer = this.top): void {
    if (!children) return;
    for (const { when, value } of optionsOf(children.get())) {
      const here = {
        ...outer,
        when: [...outer.when, ...when],
        code: children.code ?? outer.code,
        depth: outer.depth + 1,
      };
      if (value.kind === 'constant') continue;
      if (here.depth > MAX_DEPTH) this.missing(here.code);
      else if (value.kind === 'element') this.addElement(value, { ...here, code: value });
      else if (value.kind === 'array') {
        if (value.open && value.items.length === 0) this.missing(here.code);
        for (const item of value.items)
          this.addChildren(item.value, { ...here, when: [...here.when, ...item.when] });
      } else if (value.kind === 'unknown' && value.wraps?.length) {
        this.missing(
          here.code,
          'These screens pass through a function that could not be followed.',
        );
        const lists = value.wraps.filter((input) => /array|element/.test(input.get().kind));
        for (const list of lists) this.addChildren(list, here);
      } else this.missing(here.code);
    }
  }

  /** Undefined for a child that the navigator takes and that holds no screens. */
  protected roleOf(element: ElementValue): string | undefined {
    const type = optionsOf(element.type.get())[0]?.value;
    return type?.kind === 'navigatorPart' ? type.name : element.tag;
  }

  private addElement(element: ElementValue, here: Position): void {
    const role = this.roleOf(element);
    if (role === undefined) return;
    const config = element.props.get();
    const children = fieldOf(config, 'children');
    if (role.endsWith('Group')) {
      const groups = [...here.groups, { when: here.when, config }];
      this.addChildren(children, { ...here, groups });
    } else if (role === 'Fragment') {
      this.addChildren(children, here);
    } else if (role.endsWith('Screen')) {
      const component =
        fieldOf(config, 'component') ??
        resultOf(fieldOf(config, 'getComponent'), here.code) ??
        children;
      const given = fieldOf(config, 'name') ?? known(UNKNOWN);
      const options = optionsOf(given.get());
      const isKnown = options.every(({ value }) => value.kind === 'constant');
      for (const { when, value } of isKnown ? options : optionsOf(UNKNOWN)) {
        const name = textOf(value) || this.standIn(given, element);
        this.screens.push({ ...here, when: [...here.when, ...when], name, config, component });
      }
    } else this.missing(element);
  }

  /** The `screens` and `groups` of a static config. */
  addConfig(config: Value): void {
    for (const [key, field] of fieldsOf(config)) {
      if (key === 'screens') this.addMap(field);
      const groups = key === 'groups' ? field.get() : undefined;
      if (groups && groups.kind !== 'object') this.missing(field.code ?? this.top.code);
      for (const [name, lazy] of groups?.kind === 'object' ? groups.fields : []) {
        const group = { name, when: this.guardsOf(lazy.get()), config: lazy.get() };
        const inside = { ...this.top, when: group.when, groups: [group] };
        this.addMap(fieldOf(group.config, 'screens') ?? lazy, inside);
      }
    }
  }

  /** A map from names to components or to their configs: static screens, or the routes of 1 to 4. */
  addMap(lazy: Lazy, outer = this.top): void {
    for (const { when, value: map } of optionsOf(lazy.get())) {
      if (map.kind !== 'object' || map.rest.length > 0) this.missing(lazy.code ?? outer.code);
      for (const [name, field] of fieldsOf(map)) {
        const options = optionsOf(field.get()).filter(({ value }) => !isNullish(value));
        for (const { when: own, value } of name ? options : []) {
          const code = field.code ?? outer.code;
          const config = value.kind === 'object' ? value : objectOf([]);
          const component =
            fieldOf(config, 'screen') ?? resultOf(fieldOf(config, 'getScreen'), code) ?? field;
          const guards = [...outer.when, ...when, ...own, ...this.guardsOf(config)];
          if (!guards.includes(NEVER))
            this.screens.push({ ...outer, name, code, when: guards, config, component });
        }
      }
    }
  }

  /** With a placeholder for its name, a screen keeps its calls and the navigator in it. */
  private standIn(name: Lazy, code: Code): string {
    this.missing(code, 'The name of this screen is known only at run time.');
    return placeholderFor(name.code, `screen ${this.screens.length + 1}`);
  }

  private guardsOf(config: Value): Guards {
    const hook = fieldOf(config, 'if');
    return hook ? conjunctsOf(conditionOfHook(hook.get(), hook.code ?? this.top.code)) : [];
  }

  private missing(code: Code, reason = RUN_TIME_SCREENS): void {
    this.notes.push({ reason, code, hidesScreens: true });
  }
}

function resultOf(getter: Lazy | undefined, at: Code): Lazy | undefined {
  if (!getter || isNullish(getter.get())) return undefined;
  return derived([getter], () => call(getter.get(), [], at));
}
