name: Logging out through a switch navigator forgets the signed-in screens
engines: [1, 2, 3, 4]
app:
  type: switch
  screens:
    Login:
    Main: { type: stack, screens: [Home, Profile] }
steps:
  - navigate: Main
  - navigate: Profile
    expect: { shape: Login | Main*(Home > Profile) }
  - navigate: Login
    expect: { shape: Login* | Main(Home), events: [unmount Profile] }
  - hardwareBack:
    expect: { outcome: exited }
---
# The innermost stack takes the reset, and does not check that it has such a screen.
name: A reset without a key resets the wrong stack
engines: [1, 2, 3, 4]
app:
  type: stack
  screens:
    Login:
    Main: { type: stack, screens: [Home, Profile] }
steps:
  - replace: Main
  - navigate: Profile
  - reset: { index: 0, routes: [{ name: Login }] }
    expect: { shape: Main(Login), violates: [declared-screens] }
---
name: A reset with a null key resets the root stack
engines: [1, 2, 3, 4]
app:
  type: stack
  screens:
    Login:
    Main: { type: stack, screens: [Home, Profile] }
steps:
  - replace: Main
  - navigate: Profile
  - reset: { index: 0, key: null, routes: [{ name: Login }] }
    expect: { shape: Login }
  - hardwareBack:
    expect: { outcome: exited }
