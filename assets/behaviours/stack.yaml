name: "stack-starts-on-first: A stack starts on its first screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - expect: { shape: Home }
---
name: "stack-initial-route: `initialRouteName` picks the first screen, with nothing beneath it."
app: { type: stack, initialRouteName: List, screens: [Home, List] }
steps:
  - expect: { shape: List }
---
name: "navigate-adds: `navigate` to a screen that is not in the stack adds it."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
    expect: { shape: Home > List }
---
name: "navigate-stays: `navigate` to the focused screen adds no copy, so a double tap is safe."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
    times: 2
    expect: { shape: Home > List }
---
name: "navigate-does-not-go-back: `navigate` to a screen lower in the stack adds a copy instead of going back."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - navigate: List
    expect: { shape: Home > List > Details > List }
---
name: "navigate-pop: `navigate` with `pop: true` goes back to a screen lower in the stack."
engines: [7, 8]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - navigate: { name: List, pop: true }
    expect: { shape: Home > List }
---
name: "navigate-unknown: `navigate` to a name that no navigator has is unhandled."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: Nowhere
    expect: { outcome: unhandled, shape: Home }
---
name: "push-adds-copy: `push` adds a screen even when it is the focused one."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - push: List
    times: 2
    expect: { shape: Home > List > List }
---
name: "replace-swaps: `replace` swaps the focused screen for another."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - replace: Details
    expect: { shape: Home > Details }
---
name: "go-back-pops: `goBack` removes the focused screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - goBack:
    expect: { shape: Home > List }
---
name: "go-back-at-bottom: `goBack` on the only screen is unhandled."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - goBack:
    expect: { outcome: unhandled, shape: Home }
---
name: "go-back-twice: A double tap on a back button goes back two screens."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - goBack:
    times: 2
    expect: { shape: Home }
---
name: "hardware-back-pops: The back button removes the focused screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - hardwareBack:
    expect: { shape: Home }
---
name: "hardware-back-exits: The back button on the only screen leaves the app."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - hardwareBack:
    expect: { outcome: exited }
---
name: "can-go-back: `canGoBack` is true above the first screen."
engines: [5, 6, 7, 8]
app: { type: stack, screens: [Home, List, Details] }
steps:
  - expect: { canGoBack: false }
  - navigate: List
    expect: { canGoBack: true }
---
name: "pop-count: `pop(2)` removes two screens."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - push: List
  - pop: 2
    expect: { shape: Home > List }
---
name: "pop-too-many: `pop` with too high a count stops at the first screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - pop: 9
    expect: { shape: Home }
---
name: "pop-to-top: `popToTop` leaves only the first screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - popToTop:
    expect: { shape: Home }
---
name: "pop-to: `popTo` goes back to a screen by name."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - navigate: Details
    expect: { shape: Home > List > Details }
  - popTo: List
    expect: { shape: Home > List }
---
name: "pop-to-missing: `popTo` a screen that is not in the stack replaces the focused one."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - popTo: Details
    expect: { shape: Home > Details }
---
name: "reset-stack: `reset` replaces the whole stack."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - reset: { index: 1, routes: [{ name: Details }, { name: Home }] }
    expect: { shape: Details > Home }
---
name: "preload-mounts: `preload` mounts a screen without showing it."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - preload: Details
    expect: { shape: Home, mounted: [Details] }
---
name: "preload-then-navigate: `navigate` shows a preloaded screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - preload: Details
  - navigate: Details
    expect: { shape: Home > Details }
---
name: "preload-then-navigate-pop: `navigate` with `pop: true` shows a preloaded screen."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - preload: Details
  - navigate: { name: Details, pop: true }
    expect: { shape: Home > Details }
---
name: "covered-stays-mounted: A covered screen stays mounted."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
    expect: { mounted: [Home, List] }
---
name: "focus-events: Opening a screen blurs the old one and then focuses the new."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
    expect: { events: [blur Home, focus List] }
---
name: "back-then-navigate: `goBack` and `navigate` in one handler both take effect."
app: { type: stack, screens: [Home, List, Details] }
steps:
  - navigate: List
  - batch: [goBack, { navigate: Details }]
    expect: { shape: Home > Details }
