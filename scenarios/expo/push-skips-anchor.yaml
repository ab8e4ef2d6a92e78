name: A push into a tab that was never visited has no list under it
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
steps:
  - push: /feed/7
    expect: { file: "(tabs)/feed/[id]", absent: [(tabs)/feed/index] }
  - back:
    expect: { file: (tabs)/index }
  - tabPress: feed # the tab bar does not lead to the list either
    expect: { file: "(tabs)/feed/[id]" }
---
name: withAnchor puts the list underneath
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
steps:
  - push: { href: /feed/7, withAnchor: true }
  - back:
    expect: { file: (tabs)/feed/index }
