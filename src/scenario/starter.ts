import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { foldersUpFrom } from '../system/folders-up.js';
import { packagePath } from '../system/package-root.js';
import { pathFrom } from '../system/paths.js';

const SCHEMA = ['dist', 'navsim.schema.json'];

const NAVIGATION_STARTER = `name: Signing out leaves no way back in
engines: [7] # majors from 1 to 8, exact releases, or project

app:
  flags: { signedIn: true }
  type: stack
  screens:
    Main:
      if: signedIn
      type: tabs
      screens:
        FeedTab:
          type: stack
          screens:
            Feed:
              buttons:
                Open post: { navigate: { name: Post, params: { id: 7 } } }
            Post:
        Account:
          buttons:
            Sign out: { set: { signedIn: false } }
    SignIn:
      if: not signedIn
      buttons:
        Sign in: { set: { signedIn: true } }
  rules: # checked after every step, and by fuzz and explore
    - name: signed-out users see nothing private
      when: not signedIn
      expect: { absent: [Main] }

steps:
  - tap: Open post
    times: 2 # a double tap
    expect: { focused: Post, params: { id: 7 } }
  - tabPress: Account
    expect: { shape: Main(FeedTab(Feed > Post) | Account*) }
  - tap: Sign out
    expect: { shape: SignIn }
  - hardwareBack:
    expect: { outcome: exited }
`;

const expoStarter = (engine: string) => `name: Signing out leaves no way back in
engines: [${engine}] # SDKs from expo-52 to expo-59, exact releases, or project

app:
  flags: { signedIn: true }
  routes: # the files of the app folder, without their extension
    _layout: { type: stack }
    (tabs)/_layout:
      type: tabs
      screens: [index, feed, account]
      redirect: { href: /sign-in, if: not signedIn }
    (tabs)/index:
      buttons:
        Open post: { push: { href: /feed/7, withAnchor: true } }
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
    (tabs)/account:
      buttons:
        Sign out: { set: { signedIn: false } }
    sign-in:
      buttons:
        Sign in: [set: { signedIn: true }, replace: /]
  rules: # checked after every step, and by fuzz and explore
    - name: signed-out users see only the sign-in page
      when: not signedIn
      expect: { file: sign-in }

steps:
  - tap: Open post
    expect: { file: "(tabs)/feed/[id]", pathname: /feed/7 }
  - back: # withAnchor put the list underneath
    expect: { pathname: /feed }
  - tabPress: account
  - tap: Sign out
    expect: { pathname: /sign-in, canGoBack: false }
`;

/** The text of a first scenario, to be saved as `file`. With an SDK's id, it is for Expo Router. */
export function starterScenario(file: string, expoEngine?: string): string {
  const schema = `# yaml-language-server: $schema=${schemaSeenFrom(dirname(resolve(file)))}`;
  return `${schema}\n${expoEngine ? expoStarter(expoEngine) : NAVIGATION_STARTER}`;
}

function schemaSeenFrom(folder: string): string {
  // The path through node_modules comes first, since under pnpm the real one changes with every version.
  const installed = foldersUpFrom(folder).map((one) =>
    join(one, 'node_modules', 'navsim', ...SCHEMA),
  );
  const schema = installed.find(existsSync) ?? packagePath(...SCHEMA);
  const path = pathFrom(folder, schema);
  // The editor reads the path up to the first space, and there is no relative one across drives.
  return isAbsolute(path) || /\s/.test(path) ? pathToFileURL(schema).href : path;
}
