name: Navigating to Login leaves the account one back press away
engines: [6, 7]
app:
  type: stack
  screens:
    Login:
    Main: { type: stack, screens: [Home, Profile] }
steps:
  - replace: Main
  - navigate: Profile
  - navigate: Login
    expect: { shape: Main(Home > Profile) > Login }
  - hardwareBack:
    expect: { focused: Profile }
---
# A reset bubbles like any action, up to the first navigator that knows every name in it.
name: A reset throws the history away
engines: [6, 7]
app:
  type: stack
  screens:
    Login:
    Main: { type: stack, screens: [Home, Profile] }
steps:
  - replace: Main
  - navigate: Profile
  - reset: { index: 0, routes: [{ name: Login }] }
    expect: { shape: Login, absent: [Main, Profile] }
  - hardwareBack:
    expect: { outcome: exited }
