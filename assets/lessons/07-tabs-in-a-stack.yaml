title: Tabs in a stack
idea: >
  Now the other way round: the tabs are the first screen of a stack, and Post is their sibling. All
  the tabs share that one stack.

  Use this for screens that should cover the tab bar.
app:
  type: stack
  screens:
    Main: { type: tabs, screens: [Feed, Inbox] }
    Post:
exercises:
  - given: [tabPress: Inbox]
    ask: Inbox calls `navigate('Post')`. Where does Post go?
    predict: [navigate: Post]
    choices:
      Inside the Inbox tab, with the tab bar in sight: { shape: Main(Feed | Inbox*(Post)) }
      On top of the tabs, covering the tab bar: { shape: Main(Feed | Inbox*) > Post }
      Nowhere, since the tabs have no Post: { outcome: unhandled }
    why: >
      The tabs have no Post, so the root stack pushes it over the whole of Main. With stacks in
      tabs, it would have opened under the tab bar.
  - given: [tabPress: Inbox, navigate: Post]
    ask: Close the Post and show the Feed tab, in one move.
    goal: { shape: Main(Feed* | Inbox) }
    moves: [goBack, tabPress: Feed, navigate: Feed, popTo: { name: Main, params: { screen: Feed } }]
    solution: [popTo: { name: Main, params: { screen: Feed } }]
    why: >
      There is no tab bar to press, and Post is outside the tabs, so it cannot reach Feed by name.
      It goes back to Main, and the `screen` param tells Main which tab to show.
