# A mount effect runs once. To refresh a screen when the user returns, listen for focus.
name: A covered screen blurs, and stays mounted
app:
  type: stack
  screens: [Home, Details]
steps:
  - expect: { events: [mount Home, focus Home] }
  - navigate: Details
    expect: { events: [blur Home, focus Details], mounted: [Home, Details] }
  - goBack:
    expect: { events: [unmount Details, focus Home] }
---
name: A tab mounts on its first visit, and then stays
app:
  type: tabs
  screens: [Feed, Search]
steps:
  - tabPress: Search
    expect: { events: [mount Search, focus Search] }
  - tabPress: Feed
    expect: { events: [blur Search, focus Feed], mounted: [Feed, Search] }
