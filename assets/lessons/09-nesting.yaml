title: Reaching a screen in another navigator
idea: >
  Actions bubble up. They do not search sideways or down, so a name that lives in another navigator
  is out of reach.

  Name the screen that holds that navigator, and say where to go inside it with the `screen` param.
app:
  type: tabs
  screens:
    Home:
    MeTab: { type: stack, screens: [Profile, Orders] }
exercises:
  - ask: Orders is in the stack in MeTab. What happens when Home calls `navigate('Orders')`?
    predict: [navigate: Orders]
    choices:
      MeTab opens on Orders: { focused: Orders }
      MeTab opens on Profile: { focused: Profile }
      Nothing, since no navigator handles it: { outcome: unhandled }
    why: >
      The root has only Home and MeTab, and it has no parent to ask. In development you would get
      the error "was not handled by any navigator".
  - ask: MeTab has not been visited yet. Open Orders with Profile beneath it, in one move.
    goal: { shape: Home | MeTab*(Profile > Orders) }
    moves:
      - navigate: MeTab
      - navigate: { name: MeTab, params: { screen: Orders } }
      - navigate: { name: MeTab, params: { screen: Orders, initial: false } }
    solution: [navigate: { name: MeTab, params: { screen: Orders, initial: false } }]
    why: >
      A stack that mounts with a `screen` param starts on that screen alone, with no way back to
      Profile. `initial: false` keeps its usual first screen underneath.
