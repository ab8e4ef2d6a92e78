import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixFolder } from '../../src/fix/index.js';
import { importApp } from '../../src/import/index.js';
import { enginesOf } from '../compare/support.js';
import { tempFolder } from '../support/cli.js';

export const manifest = (major = 6) =>
  JSON.stringify({ dependencies: { '@react-navigation/native': `^${major}.0.0` } });

const HEAD = `import { CommonActions, createNavigationContainerRef, useNavigation } from '@react-navigation/native';
import { createStackNavigator } from '@react-navigation/stack';
import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
const Stack = createStackNavigator();
const Tab = createBottomTabNavigator();
`;

/** A screen's component, with a button on a line of its own for each call. */
export const screen = (name, ...calls) =>
  `function ${name}({ navigation, route }) {\n  return <>\n${calls
    .map((call) => `    <Button onPress={() => ${call}} />\n`)
    .join('')}  </>;\n}\n`;

export const navigator = (kind, name, ...screens) =>
  `function ${name}() {\n  return <${kind}.Navigator>${screens
    .map((one) => `<${kind}.Screen name="${one}" component={${one}} />`)
    .join('')}</${kind}.Navigator>;\n}\n`;

export const source = (...parts) => `${HEAD}${parts.join('')}export default Root;\n`;

/** Home, then Cart with this call on its button. */
export const shop = (call, ...more) =>
  source(
    screen('Home', "navigation.navigate('Cart')"),
    screen('Cart', call),
    ...more,
    navigator('Stack', 'Root', 'Home', 'Cart'),
  );

export async function fix(folder, { from = 6, to = 7, ...options } = {}) {
  return fixFolder(folder, importApp(folder), await enginesOf(from, to), options);
}

/** Fixes an app of one file, and gives its new text with the reason for all that was left. */
export async function fixed(text, options = {}) {
  const folder = tempFolder({ 'package.json': manifest(options.from), 'App.tsx': text });
  const { outcomes } = await fix(folder, options);
  const reasons = outcomes.flatMap(({ reason }) => reason ?? []);
  return { folder, reasons, text: readFileSync(join(folder, 'App.tsx'), 'utf8') };
}
