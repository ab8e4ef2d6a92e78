import { join } from 'node:path';
import { importApp } from '../../src/import/index.js';
import { allScreens, screensOf } from '../../src/model/app.js';
import { printCondition } from '../../src/scenario/condition.js';
import { loadApp, printApp } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';

export const fixture = (name) => packagePath('fixtures', 'import', name);

export const manifest = (range = '^6.1.0', name = '@react-navigation/native') =>
  JSON.stringify({ dependencies: { [name]: range } });

/** One line, so that the code after it keeps the line numbers that it has in the test. */
export const PRELUDE = [
  "import React from 'react';",
  "import { Button, Platform } from 'react-native';",
  "import { CommonActions, StackActions, NavigationContainer, useNavigation } from '@react-navigation/native';",
  "import { createStackNavigator } from '@react-navigation/stack';",
  "import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';",
  'const Stack = createStackNavigator(), Tabs = createBottomTabNavigator(), Blank = () => null;',
].join(' ');

/** The app as the other commands get it: printed, and then loaded. */
export function importFolder(folder, options = {}) {
  const text = printApp(importApp(folder, options).app, { folder });
  return loadApp(join(tempFolder({ 'app.yaml': text }), 'app.yaml')).app;
}

export function importFiles(files, options = {}) {
  return importFolder(tempFolder({ 'package.json': manifest(), ...files }), options);
}

export function importSource(code, files = {}, options = {}) {
  return importFiles({ 'App.tsx': PRELUDE + code, ...files }, options);
}

/** With what only callers in the same process get. */
export function importWhole(code, files = {}) {
  return importApp(tempFolder({ 'package.json': manifest(), 'App.tsx': PRELUDE + code, ...files }));
}

/** Imports a stack of the screens Home, A, B and Nest (tabs of X and Y). The code defines Home. */
export function importHome(code, files = {}, options = {}) {
  const rest = `
    const Nest = () => (
      <Tabs.Navigator>
        <Tabs.Screen name="X" component={Blank} /><Tabs.Screen name="Y" component={Blank} />
      </Tabs.Navigator>);
    export default () => (
      <Stack.Navigator>
        <Stack.Screen name="Home" component={Home} /><Stack.Screen name="A" component={Blank} />
        <Stack.Screen name="B" component={Blank} /><Stack.Screen name="Nest" component={Nest} />
      </Stack.Navigator>);`;
  return importSource(code + rest, files, options);
}

/** Such as `stack(Home, Main: tabs(Feed, Me))`. */
export function outline({ navigators }) {
  const screen = (each) => (each.navigators.length ? `${each.name}: ${outline(each)}` : each.name);
  return navigators
    .map((navigator) => `${navigator.type}(${screensOf(navigator).map(screen).join(', ')})`)
    .join(' or ');
}

export const screenOf = (app, name) => allScreens(app).find((screen) => screen.name === name);

/** What each button does, and where its calls are. */
export function buttonsOf({ buttons }) {
  return buttons.map(({ label, steps }) => {
    const sources = steps.flatMap(({ source }) => source ?? []);
    return `${(steps[0].alias ?? label).replace(/ \(\S+\)( \d+)?$/, '')} @ ${sources.join(' ')}`;
  });
}

export const reviewOf = (app) =>
  (app.review ?? []).map(({ source, reason }) => `${source} ${reason}`);

/** Each button as `what it does [if] {guard}`. */
export const stepsOf = (app, name = 'Home') =>
  screenOf(app, name).buttons.map(({ steps }) =>
    steps
      .map((step) =>
        [
          step.name ?? step.verb,
          step.if && `[${printCondition(step.if)}]`,
          step.guard && `{${step.guard}}`,
        ]
          .filter(Boolean)
          .join(' '),
      )
      .join(', '),
  );
