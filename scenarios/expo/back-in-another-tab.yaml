name: Back from another tab's detail shows that tab's list
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
steps:
  - tabPress: feed
  - tabPress: index
  - push: /feed/7 # it goes onto the feed tab's stack
  - back:
    expect: { file: (tabs)/feed/index }
---
name: A detail in the root stack goes back to where the user came from
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed:
    post/[id]:
steps:
  - push: /post/7
  - back:
    expect: { file: (tabs)/index }
