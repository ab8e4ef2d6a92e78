/* The source of an app to import: screens in nested stacks, on shared components, hooks and services. */
const SCREENS_IN_A_STACK = 10;
const HELPERS_IN_A_FILE = 12;

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/**
 * File names and their text. As in real apps, most of the code has nothing to do with navigation, but
 * shares a theme and services with code that does.
 */
export function sourceApp(screenCount: number): Record<string, string> {
  const screens = range(screenCount);
  const stacks = range(Math.ceil(screenCount / SCREENS_IN_A_STACK));
  return {
    'package.json': '{ "dependencies": { "@react-navigation/native": "^7.1.0" } }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'App.tsx': root(stacks, screens),
    'src/routes.ts': `export enum Routes {\n${screens.map((at) => `  Screen${at} = 'Screen${at}',\n`).join('')}}`,
    'src/components/index.tsx': COMPONENTS,
    'src/services/session.ts': SESSION,
    'src/services/index.ts': ['session', ...screens.map((at) => `api${at}`)]
      .map((name) => `export * from './${name}';`)
      .join('\n'),
    ...Object.fromEntries(
      screens.flatMap((at) => [
        [`src/screens/Screen${at}.tsx`, screen(at, screenCount)],
        [`src/services/api${at}.ts`, service(at)],
      ]),
    ),
  };
}

function root(stacks: readonly number[], screens: readonly number[]): string {
  const stack = (at: number) => `const Stack${at} = () => (
  <Stack.Navigator>
    ${screens
      .slice(at * SCREENS_IN_A_STACK, (at + 1) * SCREENS_IN_A_STACK)
      .map((one) => `<Stack.Screen name={Routes.Screen${one}} component={Screen${one}} />`)
      .join('\n    ')}
  </Stack.Navigator>
);`;
  return `import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { Theme } from '@/components';
import { Routes } from '@/routes';
import { navigationRef } from '@/services';
${screens.map((at) => `import Screen${at} from '@/screens/Screen${at}';`).join('\n')}
const Stack = createNativeStackNavigator();
${stacks.map(stack).join('\n')}
export default () => (
  <Theme><NavigationContainer ref={navigationRef}>
    <Stack.Navigator>
      ${stacks.map((at) => `<Stack.Screen name="Stack${at}" component={Stack${at}} />`).join('\n      ')}
    </Stack.Navigator>
  </NavigationContainer></Theme>
);`;
}

const COMPONENTS = `import { useNavigation } from '@react-navigation/native';
import { createContext, useContext } from 'react';
import { Pressable, Text, View } from 'react-native';
import { Session } from '@/services';
const ThemeContext = createContext(null);
export const Theme = ({ children }) => (
  <ThemeContext.Provider value={{ color: 'black', reset: Session.signOut }}>{children}</ThemeContext.Provider>
);
export function Label({ children, size }: { children: string; size: number }) {
  const { color } = useContext(ThemeContext);
  return <Text style={{ color, fontSize: size }}>{children}</Text>;
}
export function Row({ title, onPress, disabled }: { title: string; onPress(): void; disabled?: boolean }) {
  return (
    <Pressable disabled={disabled} onPress={() => { Session.log(title); onPress(); }}>
      <Text>{title}</Text>
    </Pressable>
  );
}
export function Page({ title, children }: { title: string; children: React.ReactNode }) {
  const navigation = useNavigation();
  return <View><Row title="Back" onPress={() => navigation.goBack()} /><Text>{title}</Text>{children}</View>;
}`;

const SESSION = `import { createNavigationContainerRef } from '@react-navigation/native';
export const navigationRef = createNavigationContainerRef();
export const Session = {
  log: (text: string) => console.log(text),
  signOut: () => navigationRef.resetRoot({ routes: [{ name: 'Stack0' }] }),
};`;

function screen(at: number, count: number): string {
  const first = at - (at % SCREENS_IN_A_STACK);
  const next = Math.min(count - 1, first + ((at + 1) % SCREENS_IN_A_STACK));
  const far = (at * 7 + 3) % count;
  return `import { useCallback, useEffect, useState } from 'react';
import { FlatList, StyleSheet, View } from 'react-native';
import { Label, Page, Row } from '@/components';
import { Routes } from '@/routes';
import { Session, load${at}x0, load${at}x1 } from '@/services';
export default function Screen${at}({ navigation, route }: Props) {
  const [items, setItems] = useState<Item[]>([]);
  useEffect(() => { load${at}x0(route.params?.id).then(setItems); }, [route.params?.id]);
  const open = useCallback((item: Item) => navigation.push(Routes.Screen${next}, { id: item.id }), [navigation]);
  const save = async () => {
    const saved = await load${at}x1(items[0]?.id);
    if (saved.length === 0) return Session.signOut();
    navigation.navigate('Stack${Math.floor(far / SCREENS_IN_A_STACK)}', { screen: Routes.Screen${far} });
  };
  return (
    <Page title="Screen ${at}">
      ${range(HELPERS_IN_A_FILE)
        .map(
          (row) =>
            `<View style={styles.row${row}}><Label size={${row}}>{items[${row}]?.title ?? 'None'}</Label></View>`,
        )
        .join('\n      ')}
      <FlatList data={items} renderItem={({ item }) => <Row title={item.title} onPress={() => open(item)} />} />
      <Row title="Save" disabled={items.length === 0} onPress={save} />
    </Page>
  );
}
const styles = StyleSheet.create({
${range(HELPERS_IN_A_FILE)
  .map((row) => `  row${row}: { flexDirection: 'row', padding: ${row}, opacity: 0.9 },`)
  .join('\n')}
});`;
}

function service(at: number): string {
  const helper = (
    index: number,
  ) => `export async function load${at}x${index}(id?: string): Promise<Item[]> {
  const response = await fetch(\`/items/\${id}?page=${index}\`, { headers: { accept: 'application/json' } });
  if (!response.ok) {
    Session.log(\`Request failed with \${response.status}\`);
    throw new Error(response.statusText);
  }
  const { items = [] } = (await response.json()) as { items?: Item[] };
  return items.filter((item) => !item.hidden).map((item) => ({ ...item, title: item.title.trim() }));
}`;
  return `import { Session } from './session';\n${range(HELPERS_IN_A_FILE).map(helper).join('\n')}`;
}
