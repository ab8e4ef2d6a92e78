# `restart` saves the state as JSON, unmounts the app and starts it again from what was saved.
name: The app reopens where it was left
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    Account:
steps:
  - navigate: { name: Post, params: { id: 7 } }
  - restart:
    expect: { shape: FeedTab*(Feed > Post) | Account, params: { id: 7 } }
  - hardwareBack:
    expect: { focused: Feed }
---
name: State saved by an older build names a screen that has since been deleted
app:
  type: stack
  screens: [Home, Details]
start:
  state:
    routes: [{ name: Home }, { name: Offers }, { name: Details, params: { id: 1 } }]
steps:
  # The stack drops what it does not know, and keeps the rest.
  - expect: { shape: Home > Details, params: { id: 1 } }
  - goBack:
    expect: { shape: Home }
