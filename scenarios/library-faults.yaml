# Faults that `navsim fuzz` finds in React Navigation itself, on sound apps with the stock routers.
# Each scenario expects the faulty behaviour, so it passes for as long as the fault is there.
name: replace takes a screen that the stack does not have
engines: [1, 2, 3, 4]
app: { type: stack, screens: [Home, Details] }
steps:
  - replace: Missing
    expect: { shape: Missing, violates: [declared-screens] }
---
name: navigating again with one key pushes the parent, and then throws
engines: [1]
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
steps:
  - navigate: { name: Details, key: details }
  - navigate: { name: Details, key: details }
    expect: { shape: Main(Home > Details) > Main(Home > Details) }
  - navigate: { name: Details, key: details }
    expect: { outcome: threw }
---
name: back never leaves a drawer that is open by default
engines: [5]
app: { type: drawer, defaultStatus: open, screens: [Home, Settings] }
steps:
  - hardwareBack:
    expect: { shape: Home* | Settings }
  - hardwareBack:
    expect: { shape: Home* | Settings +open }
---
name: back throws once the focused screen of an open drawer has been taken away
engines: [5, 6]
app:
  flags: { admin: true }
  type: drawer
  backBehavior: none
  screens: { Home: , Admin: { if: admin } }
steps:
  - navigate: Admin
  - openDrawer
  - set: { admin: false }
  - goBack
  - goBack:
    expect: { outcome: threw }
---
name: a tab that gets a new id leaves its old key in the history
engines: [6]
app:
  type: tabs
  backBehavior: history
  screens: { Feed: , Profile: { getId: id } }
steps:
  - jumpTo: Profile
  - jumpTo: { name: Profile, params: { id: 7 } }
    expect: { violates: [history-matches-routes] }
---
name: a restored stack crashes if its screen param names a screen that has gone
engines: [5, 6]
app:
  flags: { beta: true }
  type: tabs
  screens:
    Home:
    More: { type: stack, screens: { Menu: , Labs: { if: beta } } }
steps:
  - navigate: { name: More, params: { screen: Labs } }
  - tabPress: Home
  - restart
  - set: { beta: false }
  - tabPress: More
    expect: { outcome: threw }
---
name: a navigator that replaces one of another type takes over its state and crashes
engines: [7, 8]
app:
  flags: { compact: true }
  type: stack
  screens:
    Home:
      either:
        - { if: compact, type: tabs, screens: [Feed, Search] }
        - { if: not compact, type: stack, screens: [Overview] }
steps:
  - navigate: { name: Home, params: { screen: Search } }
  - set: { compact: false }
    expect: { outcome: threw, violates: [declared-screens] }
---
name: a restart prefers an old screen param to the saved state
engines: [7, 8]
app:
  type: stack
  screens:
    Home:
    More: { type: stack, screens: [Menu, Settings] }
steps:
  - navigate: { name: More, params: { screen: Menu } }
  - push: Settings
    expect: { shape: Home > More(Menu > Settings) }
  - restart:
    expect: { shape: Home > More(Menu) }
