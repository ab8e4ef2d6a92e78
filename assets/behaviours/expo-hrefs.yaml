name: "expo-push-adds-copy: `push` adds a screen even when it is the one in view."
app: { routes: { _layout: { type: stack }, index: null, list: null } }
steps:
  - push: /list
    times: 2
    expect: { shape: index > list > list }
---
name: "expo-navigate-stays: `navigate` to the screen in view adds no copy."
app: { routes: { _layout: { type: stack }, index: null, list: null } }
steps:
  - navigate: /list
    times: 2
    expect: { shape: index > list }
---
name: "expo-navigate-adds-copy: `navigate` to a screen lower in the stack adds a copy of it."
app: { routes: { _layout: { type: stack }, index: null, a: null, b: null } }
steps:
  - navigate: /a
  - navigate: /b
  - navigate: /a
    expect: { shape: index > a > b > a }
---
name: "expo-navigate-other-segment: `navigate` to the file in view with another dynamic segment adds a screen."
app: { routes: { _layout: { type: stack }, index: null, "[id]": null } }
steps:
  - navigate: /1
  - navigate: /2
    expect: { shape: "index > [id] > [id]" }
---
name: "expo-dismiss-to: `dismissTo` goes back to a screen lower in the stack."
app: { routes: { _layout: { type: stack }, index: null, a: null, b: null } }
steps:
  - push: /a
  - push: /b
  - dismissTo: /a
    expect: { shape: index > a }
---
name: "expo-dismiss-to-replaces: `dismissTo` a screen that is not in the stack replaces the one in view."
app: { routes: { _layout: { type: stack }, index: null, a: null, b: null } }
steps:
  - push: /a
  - dismissTo: /b
    expect: { shape: index > b }
---
name: "expo-dismiss-all-nearest: `dismissAll` clears only the nearest stack."
app:
  routes: { _layout: { type: stack }, index: null, flow/_layout: { type: stack }, flow/a: null, flow/b: null }
steps:
  - push: /flow/a
  - push: /flow/b
  - dismissAll:
    expect: { shape: index > flow(a) }
---
name: "expo-singular: `dangerouslySingular` removes the earlier copy of a screen."
engines: [expo-53, expo-54, expo-55, expo-56, expo-57, expo-58, expo-59]
app: { routes: { _layout: { type: stack }, index: null, a: null, b: null } }
steps:
  - push: /a
  - push: /b
  - push: { href: /a, dangerouslySingular: true }
    expect: { shape: index > b > a }
---
name: "expo-prefetch: `prefetch` mounts a screen without showing it."
app: { routes: { _layout: { type: stack }, index: null, a: null } }
steps:
  - prefetch: /a
    expect: { file: index, mounted: [index, a] }
---
name: "expo-not-found-keeps-stack: Back from the built-in not-found screen returns to the screen before it."
app: { routes: { _layout: { type: stack }, index: null, a: null } }
steps:
  - push: /a
  - push: /nowhere
  - back:
    expect: { shape: index > a }
---
name: "expo-catch-all: A catch-all file takes an href that matches nothing else."
app: { routes: { _layout: { type: stack }, index: null, "[...rest]": null } }
steps:
  - push: /no/such/file
    expect: { file: "[...rest]" }
---
name: "expo-link-anchor: A link that starts the app puts the layout's anchor beneath its screen."
app: { routes: { _layout: { type: stack, settings: { initialRouteName: index } }, index: null, a: null } }
start: { url: /a }
steps:
  - expect: { shape: index > a }
