# With Redux, the app's own reducer stands between the router and the state.
name: A reducer that returns the router's null wipes the state
engines: [1, 2, 3, 4]
app:
  reducer: ../../fixtures/reducers/returns-null.js
  type: tabs
  screens: [Feed, Search]
steps:
  - navigate: Search
    expect: { shape: Feed | Search* }
  # The router answers null to a navigate to the focused tab.
  - navigate: Search
    expect: { outcome: threw, absent: [Feed, Search] }
---
name: A reducer that keeps the state when the router answers null
engines: [1, 2, 3, 4]
app:
  reducer: ../../fixtures/reducers/keeps-state.js
  type: tabs
  screens: [Feed, Search]
steps:
  - navigate: Search
    times: 2
    expect: { outcome: handled, shape: Feed | Search* }
---
name: A custom action jumps to a tab by its index
engines: [1, 2, 3, 4]
app:
  reducer: ../../fixtures/reducers/jump-to-tab.js
  type: tabs
  screens: [Feed, Search, Settings]
steps:
  - dispatch: { type: JUMP_TO_TAB, index: 2 }
    expect: { shape: Feed | Search | Settings*, events: [focus Settings] }
  - dispatch: { type: JUMP_TO_TAB, index: 9 }
    expect: { outcome: unhandled, focused: Settings }
---
# The last release called the screen Profile. The store restores whatever it saved.
name: Saved state that names a renamed screen crashes the app at launch
engines: [1, 2, 3, 4]
app:
  reducer: ../../fixtures/reducers/keeps-state.js
  type: stack
  screens: [Home, Account]
start:
  state:
    index: 1
    routes:
      - { key: id-1, routeName: Home }
      - { key: id-2, routeName: Profile }
steps:
  - expect: { shape: Home > Profile, violates: [declared-screens] }
---
name: From version 5 on, the router drops the renamed screen from saved state
engines: [5, 6, 7, 8]
app:
  type: stack
  screens: [Home, Account]
start:
  state:
    routes: [{ name: Home }, { name: Profile }]
steps:
  - expect: { shape: Home }
