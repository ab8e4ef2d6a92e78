name: "key-makes-copy: `navigate` with a new `key` adds another copy of the focused screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, key: a }
  - navigate: { name: Details, key: b }
    expect: { shape: Home > Details > Details }
---
name: "key-goes-back: `navigate` with a `key` that is in the stack goes back to it."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, key: a }
  - navigate: List
  - navigate: { name: Details, key: a }
    expect: { shape: Home > Details }
---
name: "go-back-from-key: `goBack(key)` removes that screen and all above it."
engines: [1, 2, 3, 4]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, key: a }
  - navigate: List
  - goBack: { key: a }
    expect: { shape: Home }
---
name: "go-back-null-key: `goBack(null)` leaves a nested stack from its first screen."
engines: [1, 2, 3, 4]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - goBack: { key: null }
    expect: { shape: Home }
---
name: "reset-null-key: `reset` with `key: null` resets the root from a nested stack."
engines: [1, 2, 3, 4]
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
    Login:
steps:
  - reset: { key: null, index: 0, routes: [{ name: Login }] }
    expect: { shape: Login }
---
name: "reset-keeps-key: `reset` keeps the key that a route is given."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - reset: { index: 0, routes: [{ name: List, key: mine }] }
    expect: { state: { routes: [{ key: mine }] } }
---
name: "replace-remounts: `replace` with the same name mounts a new screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - replace: List
    expect: { events: [mount List] }
---
name: "replace-own-screen: `replace` swaps the screen that calls it, even a covered one."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - replace: Home
    from: List
    expect: { shape: Home > Home > Details }
---
name: "go-back-from-covered: `goBack` on a covered screen removes only the focused one."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - goBack:
    from: List
    expect: { shape: Home > List }
---
name: "get-id-new: With `getId`, `navigate` with a new id adds a copy of the focused screen."
app: { type: stack, screens: { Home: {}, Profile: { getId: user }, Help: {} } }
steps:
  - navigate: { name: Profile, params: { user: 1 } }
  - navigate: { name: Profile, params: { user: 2 } }
    expect: { shape: Home > Profile > Profile }
---
name: "get-id-moves: With `getId`, `navigate` to an id lower in the stack moves it to the top."
app: { type: stack, screens: { Home: {}, Profile: { getId: user }, Help: {} } }
steps:
  - navigate: { name: Profile, params: { user: 1 } }
  - navigate: Help
  - navigate: { name: Profile, params: { user: 1 } }
    expect: { shape: Home > Help > Profile }
---
name: "get-id-push: With `getId`, `push` of the focused id adds no copy."
app: { type: stack, screens: { Home: {}, Profile: { getId: user }, Help: {} } }
steps:
  - navigate: { name: Profile, params: { user: 1 } }
  - push: { name: Profile, params: { user: 1 } }
    expect: { shape: Home > Profile }
