name: navigate does not unwind, and makes a second set of tabs
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
    modal:
steps:
  - push: /modal
  - navigate: /feed
    expect:
      - engines: [expo-52] # moves the tabs above the modal
        shape: modal > "(tabs)"(index | feed*(index))
      - engines: [expo-53, expo-54, expo-55, expo-56, expo-57, expo-58, expo-59]
        shape: '"(tabs)"(index* | feed) > modal > "(tabs)"(index | feed*(index))'
---
name: dismissTo returns to the tabs that are there
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { initialRouteName: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
    modal:
steps:
  - push: /modal
  - dismissTo: /feed
    expect: { file: (tabs)/feed/index, absent: [modal], atMost: { (tabs): 1 } }
