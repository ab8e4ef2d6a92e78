name: "restart-keeps-stack: Saved state restores a stack and its params."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: { name: Details, params: { id: 1 } }
  - restart:
    expect: { shape: Home > List > Details, params: { id: 1 } }
---
name: "restart-keeps-nested: Saved state restores the stack of a tab that is not shown."
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    Inbox:
steps:
  - navigate: Post
  - tabPress: Inbox
  - restart
  - tabPress: FeedTab
    expect: { focused: Post }
---
name: "restart-keeps-history: Saved state restores the history of tabs."
engines: [3, 4, 5, 6, 7, 8]
app: { type: tabs, backBehavior: history, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Inbox
  - navigate: Search
  - restart
  - hardwareBack:
    expect: { focused: Inbox }
---
name: "restart-keeps-drawer: Saved state restores an open drawer."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    expect: { shape: Home* | Settings | Help +open }
  - restart:
    expect: { shape: Home* | Settings | Help +open }
---
name: "restart-keeps-drawer: Saved state restores an open drawer."
engines: [1]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: DrawerOpen
    expect: { shape: Home* | Settings | Help +open }
  - restart:
    expect: { shape: Home* | Settings | Help +open }
---
name: "restore-drops-unknown: Saved state loses the screens that the stack no longer has."
engines: [5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
start: { state: { index: 2, routes: [{ name: Home }, { name: Removed }, { name: List }] } }
steps:
  - expect: { shape: Home > List }
---
name: "restore-drops-unknown: Saved state loses the screens that the stack no longer has."
engines: [1, 2, 3, 4]
app: { type: stack, screens: [Home, List, Details] }
start:
  state:
    index: 2
    routes: [{ key: a, routeName: Home }, { key: b, routeName: Removed }, { key: c, routeName: List }]
steps:
  - expect: { shape: Home > List }
---
name: "restore-falls-back: Saved state with no known screen gives way to the first screen."
engines: [5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
start: { state: { routes: [{ name: Removed }] } }
steps:
  - expect: { shape: Home }
---
name: "restore-falls-back: Saved state with no known screen gives way to the first screen."
engines: [1, 2, 3, 4]
app: { type: stack, screens: [Home, List, Details] }
start: { state: { index: 0, routes: [{ key: a, routeName: Removed }] } }
steps:
  - expect: { shape: Home }
---
name: "restore-adds-tabs: Saved state gains the tabs that it lacks."
engines: [5, 6, 7, 8]
app: { type: tabs, screens: [Feed, Search, Inbox] }
start: { state: { routes: [{ name: Search }] } }
steps:
  - expect: { shape: Feed | Search* | Inbox }
---
name: "restore-adds-tabs: Saved state gains the tabs that it lacks."
engines: [1, 2, 3, 4]
app: { type: tabs, screens: [Feed, Search, Inbox] }
start: { state: { index: 0, routes: [{ key: Search, routeName: Search }] } }
steps:
  - expect: { shape: Feed | Search* | Inbox }
---
name: "restore-initial-params: A restored screen gains its `initialParams`."
engines: [5, 6, 7, 8]
app: { type: stack, screens: { Home: {}, Details: { initialParams: { sort: new, page: 1 } } } }
start: { state: { routes: [{ name: Details, params: { page: 2 } }] } }
steps:
  - expect: { params: { sort: new, page: 2 } }
---
name: "restore-initial-params: A restored screen gains its `initialParams`."
engines: [3, 4]
app: { type: stack, screens: { Home: {}, Details: { initialParams: { sort: new, page: 1 } } } }
start: { state: { index: 0, routes: [{ key: a, routeName: Details, params: { page: 2 } }] } }
steps:
  - expect: { params: { sort: new, page: 2 } }
