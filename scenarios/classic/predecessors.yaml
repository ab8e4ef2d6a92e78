# The two libraries before React Navigation. These routers are models of them, not their code.
name: Navigator (a model) pushes, pops, pops to an index and resets
engines: [1, 4]
app:
  type: stack
  router: ../../fixtures/routers/navigator-model.js
  screens: [Home, List, Details, Login]
steps:
  - push: List
  - push: Details
    times: 2
    expect: { shape: Home > List > Details > Details }
  - pop:
    expect: { shape: Home > List > Details }
  - pop: 5
    expect: { outcome: unhandled, shape: Home > List > Details }
  - dispatch: { type: POP_TO_INDEX, index: 1 }
    expect: { shape: Home > List }
  - reset: { index: 0, routes: [{ name: Login }] }
    expect: { shape: Login }
  - hardwareBack:
    expect: { outcome: exited }
---
name: NavigationExperimental (a model) throws when a key is pushed twice
engines: [1, 4]
app:
  type: stack
  router: ../../fixtures/routers/navigation-experimental-model.js
  screens: [Home, Details]
steps:
  # There, a double tap was a crash.
  - push: Details
    times: 2
    expect: { outcome: threw, shape: Home > Details }
  - navigate: { name: Details, key: details-8 }
    expect: { shape: Home > Details > Details }
  - pop:
    expect: { shape: Home > Details }
  - dispatch: { type: JUMP_TO, key: Home }
    expect: { focused: Home, mounted: [Details] }
