# In version 1, navigate always pushes, so a double tap opens the screen twice.
# Each usual cure follows, and then the places where two of them fail.
name: A double tap opens the screen twice in version 1, and once from 2 on
engines: [1, 2]
app:
  type: stack
  screens: [Home, Details]
steps:
  - navigate: Details
    times: 2
    expect:
      - { engines: [1], shape: Home > Details > Details }
      - { engines: [2], shape: Home > Details }
---
name: A time debounce cures a quick double tap, but not a slow one
engines: [1]
app:
  debounce: 500
  type: stack
  screens: [Home, Details]
steps:
  - navigate: Details
    times: 2
    expect: { outcome: debounced, shape: Home > Details }
  # On a slow phone, the second tap can come after the window has closed.
  - wait: 600
  - navigate: Details
    from: Home
    expect: { shape: Home > Details > Details }
---
name: A key cures it, however slow the second tap is
engines: [1]
app:
  type: stack
  screens: [Home, Details]
steps:
  - navigate: { name: Details, key: item-7 }
    times: 2
    expect: { outcome: unhandled, shape: Home > Details }
  - wait: 600
  - navigate: { name: Details, key: item-7 }
    from: Home
    expect: { outcome: unhandled, shape: Home > Details }
  - navigate: { name: Details, key: item-8 }
    expect: { shape: Home > Details > Details }
---
name: Dropping a navigate to the focused name and params cures it, in stacks and tabs
engines: [1]
app:
  reducer: ../../fixtures/reducers/drop-repeats.js
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Details] }
    Settings:
steps:
  - navigate: { name: Details, params: { id: 7 } }
    times: 2
    expect: { outcome: unhandled, shape: FeedTab*(Feed > Details) | Settings }
  - navigate: { name: Details, params: { id: 8 } }
    expect: { shape: FeedTab*(Feed > Details > Details) | Settings }
  - tabPress: Settings
    expect: { focused: Settings }
---
name: Comparing with the last entry of routes makes the last tab unreachable
engines: [1]
app:
  reducer: ../../fixtures/reducers/drop-repeats-of-last.js
  type: tabs
  screens: [Feed, Search, Settings]
steps:
  - navigate: Search
    expect: { shape: Feed | Search* | Settings }
  - navigate: Settings
    expect: { outcome: unhandled, shape: Feed | Search* | Settings }
  - tabPress: Settings
    expect: { outcome: unhandled, focused: Search }
---
name: A debounce on navigate does nothing for back
engines: [1]
app:
  type: stack
  router: ../../fixtures/routers/debounced-navigate.js
  screens: [Home, List, Details]
steps:
  - navigate: List
    times: 2
    expect: { outcome: unhandled, shape: Home > List }
  - wait: 500
  - navigate: Details
    expect: { shape: Home > List > Details }
  # goBack(null) goes back from wherever the app is, so a double tap goes back twice.
  - goBack: { key: null }
    times: 2
    expect: { shape: Home }
