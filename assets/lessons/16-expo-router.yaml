title: Expo Router
idea: >
  In Expo Router each file of the app folder is a screen, and each `_layout` is a navigator. A call
  takes an href, and the router works out which navigator must act.

  Here a stack holds the tabs and a modal. The feed tab is a stack, whose anchor is its list.
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [index, feed] }
    (tabs)/index:
    (tabs)/feed/_layout: { type: stack, settings: { anchor: index } }
    (tabs)/feed/index:
    (tabs)/feed/[id]:
    modal:
exercises:
  - given: [push: /feed/7]
    ask: You have pushed /feed/7 without ever visiting the feed tab. Where does back lead?
    predict: [back]
    choices:
      The feed's list: { pathname: /feed }
      The first tab: { pathname: / }
      Nowhere: { pathname: /feed/7 }
    why: >
      A push skips the anchor, so the post is alone in its stack, and back goes on to the tabs. Pass
      `withAnchor: true` to put the list underneath.
  - given: [push: /modal]
    ask: Leave the modal for the first tab, so that nothing is left to go back to.
    goal: { pathname: /, canGoBack: false }
    moves: [navigate: /, push: /, dismissTo: /, replace: /]
    solution: [dismissTo: /]
    why: >
      `dismissTo` goes back to the tabs that are there. The others put a second set of tabs on top of
      the first.
