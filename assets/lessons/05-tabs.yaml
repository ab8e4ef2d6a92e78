title: Tabs and back behaviour
idea: >
  Tabs are not a pile. Every tab is in the state from the start, and switching only moves the focus.
  A tab mounts on its first visit and then stays mounted.

  Where back leads is set by the navigator's `backBehavior`.
app: { type: tabs, screens: [Home, Search, Inbox, Me] }
exercises:
  - given: &visits [tabPress: Me, tabPress: Search, tabPress: Inbox]
    ask: >
      You went from Home to Me, to Search, and then to Inbox. `backBehavior` is not set. Where does
      the back button lead?
    predict: [hardwareBack]
    choices:
      To Search, the tab before: { focused: Search }
      To Home, the first tab: { focused: Home }
      Out of the app: { outcome: exited }
    why: >
      The default is `firstRoute`: from any other tab, back goes to the first, and from there it
      leaves the app.
  - app: { type: tabs, backBehavior: history, screens: [Home, Search, Inbox, Me] }
    given: *visits
    ask: "The same visits, with `backBehavior: 'history'`. Where do two presses of back lead?"
    predict: [hardwareBack, hardwareBack]
    choices:
      To Home: { focused: Home, outcome: handled }
      Out of the app: { outcome: exited }
      To Me: { focused: Me }
    why: >
      `history` retraces your visits: Search, then Me. Each tab is remembered once, at its latest
      visit, so back never goes round in circles.
