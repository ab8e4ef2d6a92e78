/* Finds a call or an option in the source, and chooses how an edit is written into it. */
import type * as t from '@babel/types';
import { isMember, lastName, parseProgram, visitNodes } from '../import/project/syntax.js';
import type { SourceCall } from '../import/index.js';
import { supports, type Version } from '../model/capabilities.js';
import type { CallEdit } from './call-edit.js';
import { CallWriter, fieldsOf, literalOf, NOT_WRITTEN_OUT } from './call-writer.js';
import { propertyOf, rangeOf, styleOf } from './call-writer.js';
import { Refusal } from './refusal.js';
import type { TextEdit } from './source-file.js';

type CallNode = t.CallExpression | t.OptionalCallExpression;

/** With params and only one argument, that argument must be a `{ name, params }`. */
type EditedCall = SourceCall & { readonly hasParams?: boolean };

const NOT_A_CALL = 'It is not written as a call, so there is nowhere to put an argument.';

/** `text` is the whole file. Throws a Refusal. */
export function editCall(text: string, call: EditedCall, edit: CallEdit, to: Version): TextEdit[] {
  const code = text.slice(call.start, call.end);
  const writer = new CallWriter(code, styleOf(text));
  if (call.form === 'link' && call.isHref) writer.editLink(findLink(code, call), edit);
  else writeCall(writer, findCall(code, call), call, edit, to);
  return writer.edits.map((one) => ({
    ...one,
    start: one.start + call.start,
    end: one.end + call.start,
  }));
}

function writeCall(
  writer: CallWriter,
  node: CallNode,
  call: EditedCall,
  edit: CallEdit,
  to: Version,
) {
  const args = node.arguments;
  const [first] = args;
  if (!first || args.some(({ type }) => type === 'SpreadElement')) {
    throw new Refusal('Its arguments are spread from a list.');
  }
  if (edit.verb) {
    if (call.form !== 'method' || !isMember(node.callee) || node.callee.computed) {
      throw new Refusal(`It would have to call ${edit.verb}, and is not a plain method call.`);
    }
    writer.replace(rangeOf(node.callee.property), edit.verb);
  }
  const [top = []] = edit.switches;
  const isObjectForm = !call.isHref && literalOf(first) !== undefined;
  const takesOptions = supports(to, 'navigateOptions');
  const passing = (needed: number) => {
    if (call.passedArguments >= needed) return;
    const what = top.length === 0 ? 'params' : `{ ${fieldsOf(top).slice(2)} }`;
    throw new Refusal(`It goes through the app's own wrapper, which would not pass ${what} on.`);
  };
  if (edit.outer.length === 0 && edit.switches.flat().length === 0) return;
  if (call.isHref) {
    passing(2);
    writer.addOptions(first, args[1], top);
  } else if (!isObjectForm && args.length === 1 && call.hasParams) {
    if (call.form === 'wrapper' || edit.outer.length > 0 || edit.switches.slice(1).flat()[0]) {
      throw new Refusal(NOT_WRITTEN_OUT);
    }
    writer.spread(first, top);
  } else if (isObjectForm && edit.outer.length === 0) {
    passing(1);
    writer.switchOn(first, 'name', edit.switches);
  } else {
    passing(top.length === 0 ? 2 : takesOptions ? 3 : Infinity);
    if (isObjectForm) writer.nestObjectForm(first, edit);
    else writer.editArguments(args as [t.Node, ...t.Node[]], edit, takesOptions);
  }
}

/** Renames each key of that name in an object on this line. Throws a Refusal. */
export function renameOption(
  text: string,
  file: string,
  line: number,
  [old, name]: readonly [string, string],
) {
  const edits: TextEdit[] = [];
  const lineAt = (offset: number) => text.slice(0, offset).split('\n').length;
  visitNodes(parseProgram(text, file), (node) => {
    if (node.type !== 'ObjectExpression') return;
    const property = propertyOf(node, old);
    if (!property || lineAt(rangeOf(property.value).start) !== line) return;
    if (propertyOf(node, name)) throw new Refusal(`The options have ${name} already.`);
    const key = rangeOf(property.key);
    const renamed = text.slice(key.start, key.end).replace(old, name);
    edits.push({ ...key, text: property.shorthand ? `${name}: ${old}` : renamed });
  });
  if (edits.length === 0) throw new Refusal(`${old} is not written as a key on this line.`);
  return edits;
}

/** In `dispatch(CommonActions.navigate(…))` it is the inner call that takes the arguments. */
function findCall(code: string, { file, form, verb }: SourceCall): CallNode {
  if (form === 'link' || form === 'reference') throw new Refusal(NOT_A_CALL);
  const calls: CallNode[] = [];
  visitNodes(parseProgram(code, file), (node) => {
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') calls.push(node);
  });
  const found =
    form === 'action'
      ? calls.find(({ callee }) => lastName(callee) === verb)
      : calls.find(({ start, end }) => start === 0 && end === code.length);
  if (!found) throw new Refusal('Its action is not made by an action creator in the call itself.');
  return found;
}

function findLink(code: string, { file }: SourceCall): t.JSXOpeningElement {
  let link: t.JSXOpeningElement | undefined;
  visitNodes(parseProgram(code, file), (node) => {
    if (node.type === 'JSXOpeningElement' && node.start === 0) link = node;
  });
  if (!link || !/^<Link\b/.test(code)) throw new Refusal(NOT_A_CALL);
  return link;
}
