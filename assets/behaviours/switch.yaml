name: "switch-navigate: `navigate` shows another screen of a switch."
app:
  type: switch
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
    expect: { focused: Home }
---
name: "switch-unmounts: A switch unmounts the screen that it leaves."
app:
  type: switch
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
    expect: { events: [unmount SignIn] }
---
name: "switch-no-back: Back does not return to an earlier screen of a switch."
app:
  type: switch
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
  - hardwareBack:
    expect: { outcome: exited, focused: Home }
---
name: "switch-resets: A switch forgets the state of the screen that it leaves."
app:
  type: switch
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
  - navigate: Profile
  - navigate: SignIn
  - navigate: App
    expect: { focused: Home }
---
name: "switch-keeps-state: With `resetOnBlur: false`, a switch keeps the state of the screen that it leaves."
app:
  type: switch
  resetOnBlur: false
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
  - navigate: Profile
  - navigate: SignIn
  - navigate: App
    expect: { focused: Profile }
---
name: "switch-back-initial-route: With `backBehavior: initialRoute`, back returns to the first screen of a switch."
app:
  type: switch
  backBehavior: initialRoute
  screens:
    SignIn:
    App: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: App
  - hardwareBack:
    expect: { focused: SignIn }
