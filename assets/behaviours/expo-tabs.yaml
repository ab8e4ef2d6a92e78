name: "expo-push-skips-anchor: A push into a tab that was never visited puts no anchor beneath its screen."
app:
  routes:
    _layout: { type: tabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - push: /feed/post
    expect: { shape: index | feed*(post) }
---
name: "expo-with-anchor: `withAnchor` puts the anchor beneath the screen."
app:
  routes:
    _layout: { type: tabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - push: { href: /feed/post, withAnchor: true }
    expect: { shape: index | feed*(index > post) }
---
name: "expo-native-tabs-anchor: Native tabs mount every tab at once, so a push into one has its anchor beneath."
app:
  routes:
    _layout: { type: nativeTabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - push: /feed/post
    expect: { shape: index | feed*(index > post) }
---
name: "expo-back-stays-in-tab: Back from a screen pushed into a visited tab shows that tab's first screen."
app:
  routes:
    _layout: { type: tabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - tabPress: feed
  - tabPress: index
  - push: /feed/post
  - back:
    expect: { file: feed/index }
---
name: "expo-tab-press-pops: A press on the tab in view pops its stack to the top."
app:
  routes:
    _layout: { type: tabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - tabPress: feed
  - push: /feed/post
  - tabPress: feed
    expect: { file: feed/index }
---
name: "expo-dismiss-to-switches-tab: `dismissTo` a screen of another tab switches to that tab."
app:
  routes:
    _layout: { type: tabs, screens: [index, feed] }
    index:
    feed/_layout: { type: stack, settings: { initialRouteName: index } }
    feed/index:
    feed/post:
steps:
  - dismissTo: /feed
    expect: { file: feed/index }
---
name: "expo-second-tabs: `navigate` to a tab from a screen above the tabs makes a second set of tabs."
app:
  routes:
    _layout: { type: stack }
    main/_layout: { type: tabs, screens: [index, feed] }
    main/index:
    main/feed:
    modal:
start: { url: /main }
steps:
  - push: /modal
  - navigate: /main/feed
    expect: { shape: main(index* | feed) > modal > main(index | feed*) }
---
name: "expo-undeclared-tab: A file that its tabs layout does not declare is a tab all the same."
app: { routes: { _layout: { type: tabs, screens: [index] }, index: null, extra: null } }
steps:
  - navigate: /extra
    expect: { file: extra }
---
name: "expo-shared-route: A route that several tabs share opens in the tab in view."
app:
  routes:
    _layout: { type: tabs, screens: [(inbox), (search)] }
    (inbox,search)/_layout: { type: stack }
    (inbox)/index:
    (search)/search:
    (inbox,search)/user:
steps:
  - navigate: /search
  - push: /user
    expect: { focused: (search)/user }
