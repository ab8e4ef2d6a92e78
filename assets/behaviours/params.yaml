name: "params-passed: `navigate` gives its params to the screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1 } }
    expect: { params: { id: 1 } }
---
name: "params-pushed: Each pushed copy of a screen has its own params."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - push: { name: Details, params: { id: 1 } }
  - push: { name: Details, params: { id: 2 } }
  - goBack:
    expect: { params: { id: 1 } }
---
name: "params-initial: Params are laid over `initialParams`."
engines: [3, 4, 5, 6, 7, 8]
app: { type: stack, screens: { Home: {}, Details: { initialParams: { sort: new, page: 1 } } } }
steps:
  - navigate: { name: Details, params: { page: 2 } }
    expect: { params: { sort: new, page: 2 } }
---
name: "params-replaced: `navigate` to the focused screen replaces its params."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1 } }
  - navigate: { name: Details, params: { page: 2 } }
    expect: { shape: Home > Details, params: { page: 2 } }
---
name: "params-replaced: `navigate` to the focused screen replaces its params."
engines: [1]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, key: k, params: { id: 1 } }
  - navigate: { name: Details, key: k, params: { page: 2 } }
    expect: { shape: Home > Details, params: { page: 2 } }
---
name: "params-merge-option: `navigate` with `merge: true` keeps the earlier params."
engines: [5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1 } }
  - navigate: { name: Details, params: { page: 2 }, merge: true }
    expect: { params: { id: 1, page: 2 } }
---
name: "params-cleared: `navigate` to the focused screen with no params clears them."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1 } }
  - navigate: Details
    expect: { shape: Home > Details, params: {} }
---
name: "params-cleared: `navigate` to the focused screen with no params clears them."
engines: [1]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, key: k, params: { id: 1 } }
  - navigate: { name: Details, key: k }
    expect: { shape: Home > Details, params: {} }
---
name: "set-params-merges: `setParams` merges into the params."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1, page: 1 } }
  - setParams: { page: 2 }
    expect: { params: { id: 1, page: 2 } }
---
name: "set-params-shallow: `setParams` replaces a nested object whole."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { filter: { size: 9, colour: red } } }
  - setParams: { filter: { size: 10 } }
    expect: { params: { filter: { size: 10 } } }
---
name: "set-params-own-screen: `setParams` changes the screen that calls it, even a covered one."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - setParams: { seen: true }
    from: Home
  - goBack:
    expect: { params: { seen: true } }
---
name: "replace-params: `replaceParams` drops the earlier params."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { id: 1 } }
  - replaceParams: { page: 2 }
    expect: { params: { page: 2 } }
---
name: "push-params: Back undoes `pushParams` and stays on the screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: { name: Details, params: { page: 1 } }
  - pushParams: { page: 2 }
  - goBack:
    expect: { focused: Details, params: { page: 1 } }
---
name: "pop-to-params: `popTo` hands params back to an earlier screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - popTo: { name: Home, params: { picked: 3 } }
    expect: { shape: Home, params: { picked: 3 } }
---
name: "tab-params-replaced: `navigate` to a tab replaces its params."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - navigate: { name: Search, params: { query: a } }
  - navigate: Feed
  - navigate: { name: Search, params: { page: 2 } }
    expect: { params: { page: 2 } }
---
name: "tab-press-keeps-params: Pressing a tab keeps its params."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - navigate: { name: Search, params: { query: a } }
  - tabPress: Feed
  - tabPress: Search
    expect: { params: { query: a } }
---
name: "params-stay-on-parent: Params given to a navigator's screen do not reach the screens inside."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: { name: Checkout, params: { cart: 7 } }
    expect: { focused: Address, params: {} }
---
name: "nested-params: `params` beside `screen` reach the nested screen."
engines: [5, 6, 7, 8]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: { name: Checkout, params: { screen: Payment, params: { cart: 7 } } }
    expect: { focused: Payment, params: { cart: 7 } }
