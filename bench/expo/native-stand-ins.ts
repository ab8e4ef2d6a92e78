/* Just enough of react-native and its companions for the real views to render host components. */
import { standIn } from '../../src/engines/expo/device.js';
import type { ReactModule } from '../../src/engines/react/bindings.js';

const ignore = () => {};
const FRAME = { x: 0, y: 0, width: 390, height: 844, scale: 3, fontScale: 1 };
const INSETS = { top: 0, right: 0, bottom: 0, left: 0 };

class AnimatedValue {
  setValue = ignore;
  stopAnimation = ignore;
  addListener = ignore;
  removeListener = ignore;
  interpolate = () => this;
}

/** Every animation ends at once. */
const animation = () => ({
  start: (done?: (result: object) => void) => done?.({ finished: true }),
  stop: ignore,
});

function flatten(style: unknown): object | undefined {
  return Array.isArray(style) ? Object.assign({}, ...style.map(flatten)) : style || undefined;
}

function hosts(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, name]));
}

/** `reactNative` is the engine's own stand-in, which has links and the back button. */
export function viewModules(React: ReactModule, reactNative: object): Record<string, object> {
  const h = React.createElement;
  const subscribe = () => ({ remove: ignore });
  const drawer = ({ children, renderDrawerContent }: Record<string, never>) =>
    h('Drawer', null, (renderDrawerContent as unknown as () => null)(), children);
  return {
    'react-native': standIn({
      ...reactNative,
      ...hosts('View', 'Text', 'Image', 'Pressable', 'ScrollView'),
      StyleSheet: {
        create: (styles: object) => styles,
        flatten,
        absoluteFill: {},
        hairlineWidth: 1,
      },
      Animated: {
        ...hosts('View', 'Text'),
        Value: AnimatedValue,
        ...{ timing: animation, spring: animation, parallel: animation },
        ...{ add: () => new AnimatedValue(), event: () => ignore },
        createAnimatedComponent: (component: unknown) => component,
      },
      useAnimatedValue: () => React.useState(() => new AnimatedValue())[0],
      useWindowDimensions: () => FRAME,
      Dimensions: { get: () => FRAME, addEventListener: subscribe },
      Keyboard: { addListener: subscribe },
    }),
    'react-native-safe-area-context': standIn({
      ...hosts('SafeAreaProvider', 'SafeAreaView', 'SafeAreaListener'),
      SafeAreaInsetsContext: React.createContext(INSETS),
      SafeAreaFrameContext: React.createContext(FRAME),
      useSafeAreaInsets: () => INSETS,
      useSafeAreaFrame: () => FRAME,
      initialWindowMetrics: { frame: FRAME, insets: INSETS },
    }),
    'react-native-screens': standIn({
      ...hosts('Screen', 'ScreenContainer', 'ScreenStack', 'ScreenStackItem'),
      Tabs: hosts('Host', 'Screen'),
      Stack: undefined,
      screensEnabled: () => true,
    }),
    'react-native-drawer-layout': standIn({ Drawer: drawer }),
  };
}
