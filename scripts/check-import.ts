/**
 * Compares an imported app file with the app's source, sharing no code with the importer:
 * TypeScript's parser and checker find each declared screen, and the navigator written around it.
 * It also lists each plainly written navigation call that is neither a button nor under review.
 *
 *   npx tsx scripts/check-import.ts APP_FOLDER APP_FILE
 */
import { relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { allButtons, allNavigators, screensOf, type Navigator } from '../src/model/app.js';
import { loadApp } from '../src/scenario/index.js';

interface Declared {
  readonly name: string;
  /** The files in which the names that its component mentions are defined. */
  readonly files: readonly ts.SourceFile[];
}

const [folder = '.', file = 'app.yaml'] = process.argv.slice(2);
const sources = globSync('**/*.{js,jsx,ts,tsx}', {
  cwd: folder,
  absolute: true,
  ignore: [
    '**/{node_modules,__*__,flow-typed,test,tests}/**',
    '**/*.{test,spec,stories,android}.*',
  ],
}).filter((path) => /navigat/i.test(ts.sys.readFile(path) ?? ''));
const { config } = ts.readConfigFile(resolve(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config?.compilerOptions, resolve(folder));
const program = ts.createProgram(sources, {
  baseUrl: resolve(folder),
  ...options,
  allowJs: true,
  noLib: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();

function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const each of found) each.forEachChild((child) => void found.push(child));
  return found;
}

function definitionOf(node: ts.Node): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}

function textOf(node: ts.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isJsxExpression(node) || ts.isComputedPropertyName(node)) return textOf(node.expression);
  const type = checker.getTypeAtLocation(node);
  if (type.isStringLiteral()) return type.value;
  const definition = definitionOf(node);
  return definition && ts.isPropertyAssignment(definition)
    ? textOf(definition.initializer)
    : undefined;
}

function declared(name: string | undefined, component: ts.Node | undefined): Declared[] {
  const names = component ? descendants(component).filter(ts.isIdentifier) : [];
  const files = names.flatMap((each) => definitionOf(each)?.getSourceFile() ?? []);
  return name === undefined ? [] : [{ name, files }];
}

const tagOf = (node: ts.Node) =>
  ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined;
const isTag = (node: ts.Node, part: string) => tagOf(node)?.tagName.getText().endsWith(`.${part}`);

function attribute(element: ts.Node, name: string): ts.Node | undefined {
  const attributes = tagOf(element)?.attributes.properties.filter(ts.isJsxAttribute);
  return attributes?.find((each) => each.name.getText() === name)?.initializer;
}

function screensInMap(map: ts.Node | undefined): Declared[] {
  if (!map || !ts.isObjectLiteralExpression(map)) return [];
  const part = (key: string) =>
    map.properties.filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === key)
      ?.initializer;
  const [screens, groups] = [part('screens'), part('groups')];
  if (screens ?? groups) {
    const each = groups && ts.isObjectLiteralExpression(groups) ? [...groups.properties] : [];
    const configs = each.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
    return [screens, ...configs].flatMap(screensInMap);
  }
  return map.properties.flatMap((property) => {
    const { name } = property;
    return name ? declared(ts.isIdentifier(name) ? name.text : textOf(name), property) : [];
  });
}

function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return `${relative(folder, source.fileName).replaceAll('\\', '/')}:${line + 1}`;
}

const CALL =
  /((?<!Actions\.)\bnavigate|\b(navigation|Navigation(Service)?)\??\.(push|replace|pop\w*|goBack|reset|dispatch|jumpTo))$/;
const FACTORY = /^(create\w*)?(Stack|Tab|Drawer|Switch)Navigator$/;
const calls = new Set<string>();
const written = new Map<ts.Node, Declared[]>();
let unplaced = 0;
for (const node of sources.flatMap((path) => descendants(program.getSourceFile(path) as ts.Node))) {
  if (isTag(node, 'Screen') && attribute(node, 'name')) {
    const navigator = ts.findAncestor(node, (each) => Boolean(isTag(each, 'Navigator')));
    const screens = declared(textOf(attribute(node, 'name')), attribute(node, 'component') ?? node);
    if (!navigator || screens.length === 0) unplaced += 1;
    else written.set(navigator, [...(written.get(navigator) ?? []), ...screens]);
  } else if (ts.isCallExpression(node) && FACTORY.test(node.expression.getText())) {
    const screens = screensInMap(node.arguments[0]);
    if (screens.length > 0) written.set(node, screens);
  } else if (ts.isCallExpression(node) && CALL.test(node.expression.getText())) {
    calls.add(placeOf(node));
  }
}

const { app } = loadApp(file);
const imported = allNavigators(app);
const namesIn = (navigator: Navigator) => new Set(screensOf(navigator).map(({ name }) => name));
let [total, right] = [0, 0];
const unmatched = new Set(imported);
const distance = (screens: readonly Declared[]) =>
  Math.min(
    ...imported.map((navigator) => {
      const names = namesIn(navigator);
      const shared = screens.filter(({ name }) => names.has(name)).length;
      return 1 - shared / Math.max(names.size, screens.length);
    }),
  );
// The closest pairs go first, so that a navigator that the app never renders takes no other's match.
for (const [node, screens] of [...written].sort(([, a], [, b]) => distance(a) - distance(b))) {
  const home = node.getSourceFile();
  const names = [...new Set(screens.map(({ name }) => name))];
  const missingFrom = (navigator: Navigator) => names.filter((n) => !namesIn(navigator).has(n));
  const [match] = [...unmatched].sort(
    (a, b) => missingFrom(a).length - missingFrom(b).length || namesIn(a).size - namesIn(b).size,
  );
  const missing = match ? missingFrom(match) : names;
  if (match && missing.length < names.length) unmatched.delete(match);
  total += names.length;
  right += names.length - missing.length;
  const where = placeOf(node);
  if (missing.length > 0) console.log(`${where}: missing ${missing.join(', ')}`);
  const holder = imported
    .flatMap(screensOf)
    .filter(({ navigators }) => match && navigators.includes(match));
  const isConfirmed = [...written.values()]
    .flat()
    .some(({ name, files }) => files.includes(home) && holder.some((each) => each.name === name));
  if (holder[0] && missing.length < names.length && !isConfirmed)
    console.log(`${where}: check by eye that ${holder[0].name} holds it`);
}
console.log(
  `${right} of ${total} screens in the right navigator; ${unplaced} declarations not judged`,
);

const items = [...allButtons(app).flatMap(({ steps }) => steps), ...(app.review ?? [])];
const listed = new Set(items.map(({ source }) => source));
const absent = [...calls].filter((place) => !listed.has(place));
for (const place of absent) console.log(`${place}: not in the file`);
console.log(`${calls.size - absent.length} of ${calls.size} plainly written calls in the file`);
