title: What changed from 6 to 7
idea: >
  In 6, `navigate` did more: it went back to a screen that was already in the stack, and it searched
  inside other navigators. 7 does neither.

  The same code still runs, with another result. Here 7 is on the left and 6 on the right, and ≠
  marks where they differ.
app: { type: stack, screens: [Home, List, Item] }
exercises:
  - engines: [7, 6]
    given: &deep [push: List, push: Item]
    ask: Item calls `navigate('Home')`. On 6 that goes back to Home. What is the stack on 7?
    predict: [navigate: Home]
    choices:
      Home: { shape: Home }
      Home > List > Item > Home: { shape: Home > List > Item > Home }
      List > Item > Home: { shape: List > Item > Home }
    why: >
      7 pushes a second Home. The phone looks the same on both, so this is easy to miss until
      someone presses back.
  - engines: [7, 6]
    given: *deep
    ask: Get back to the first Home on 7, in one move that works on 6 too.
    goal: { shape: Home }
    moves: [navigate: Home, replace: Home, popToTop]
    solution: [popToTop]
    why: >
      `popToTop` is the same in both. For a screen in the middle, 7 has `popTo`, which 6 lacks.
      `navsim diff` finds the calls in an app that need such a change.
  - engines: [7, 6]
    app:
      type: tabs
      screens:
        Home:
        MeTab: { type: stack, screens: [Profile, Orders] }
    given: [tabPress: MeTab, tabPress: Home]
    ask: MeTab has been visited. On 6, `navigate('Orders')` from Home finds it there. And on 7?
    predict: [navigate: Orders]
    choices:
      It opens Orders too: { focused: Orders }
      No navigator handles it: { outcome: unhandled }
    why: >
      6 searched the navigators that happened to be mounted, so the call worked only after a visit.
      Write `navigate('MeTab', { screen: 'Orders' })`, which works on both.
