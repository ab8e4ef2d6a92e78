import { check } from '../../src/lint/index.js';
import { readInput } from '../../src/lint/input.js';
import { tempFolder } from '../support/cli.js';

const IMPORTS = `import React, { useCallback, useEffect, useState } from 'react'; import { Button, View } from 'react-native'; import { NavigationContainer, CommonActions, StackActions, DrawerActions, createNavigationContainerRef, useFocusEffect, useNavigation, useRoute } from '@react-navigation/native'; import { createNativeStackNavigator } from '@react-navigation/native-stack'; import { createBottomTabNavigator } from '@react-navigation/bottom-tabs'; import { createDrawerNavigator } from '@react-navigation/drawer'; import * as api from 'some-api'; const Stack = createNativeStackNavigator(), Tabs = createBottomTabNavigator(), Drawer = createDrawerNavigator(), Blank = () => <View />;`;

/** An app's files. The imports share the first line of App.jsx with the start of `code`. */
export function appFiles(code, { version = 7, files = {} } = {}) {
  const dependencies = { '@react-navigation/native': `^${version}.1.0` };
  return { 'package.json': JSON.stringify({ dependencies }), 'App.jsx': IMPORTS + code, ...files };
}

export function checkCode(code, options = {}) {
  return check(readInput(tempFolder(appFiles(code, options))), options);
}

/** Each finding as `line severity rule`. */
export async function verdictOf(code, options = {}) {
  const { findings } = await checkCode(code, options);
  return findings.map(({ at, severity, rule }) => `${at.line} ${severity} ${rule}`);
}

/** A screen with one button, which makes this call. */
export function screen(name, call) {
  return `const ${name} = ({ navigation, route }) => <Button title="${name} button" onPress={async () => { ${call}; }} />;`;
}

/** JSX for a navigator. `Name` has a component of that name, and `Name:Other` has another. */
export function navigator(kind, screens, props = '') {
  const elements = screens.split(' ').map((entry) => {
    const [name, component = name] = entry.split(':');
    return `<${kind}.Screen name="${name}" component={${component || 'Blank'}} />`;
  });
  return `<${kind}.Navigator ${props}>${elements.join('')}</${kind}.Navigator>`;
}

export function nested(name, kind, screens, props = '') {
  return `const ${name} = () => ${navigator(kind, screens, props)};`;
}

export function root(kind, screens, containerProps = '') {
  return `export default () => <NavigationContainer ${containerProps}>${navigator(kind, screens)}</NavigationContainer>;`;
}
