title: Logging out
idea: >
  After logging out, back must not lead to a private screen. So it is not enough to show SignIn: the
  other routes must leave the state.

  You can remove them with an action, or stop declaring their screens.
app: { type: stack, screens: [Home, Account, SignIn] }
exercises:
  - given: [push: Account, navigate: SignIn]
    ask: Account logged out with `navigate('SignIn')`. Where does the back button lead?
    predict: [hardwareBack]
    choices:
      Out of the app: { outcome: exited }
      To Account: { focused: Account }
    why: SignIn was only pushed on top. Whoever holds the phone is one press from the account.
  - given: [push: Account]
    ask: Log out properly. Leave SignIn as the only route, in one move.
    goal: { shape: SignIn }
    moves: [replace: SignIn, popTo: SignIn, reset: { index: 0, routes: [name: SignIn] }]
    solution: [reset: { index: 0, routes: [name: SignIn] }]
    why: >
      `reset` gives the navigator a whole new state. `replace` and `popTo` remove only Account, and
      leave Home underneath.
  - app:
      flags: { signedIn: true }
      type: stack
      screens:
        Home: { if: signedIn }
        Account: { if: signedIn }
        SignIn: { if: not signedIn }
    given: [push: Account]
    ask: >
      Now Home and Account are declared only while `signedIn` is true, and SignIn only while it is
      false. It turns false, and nobody navigates. What is the stack?
    predict: [set: { signedIn: false }]
    choices:
      Home > Account: { shape: Home > Account }
      Home > Account > SignIn: { shape: Home > Account > SignIn }
      SignIn: { shape: SignIn }
    why: >
      A navigator drops the routes whose screens are no longer declared. With none left, it starts
      on its first screen. This also covers a session that expires by itself.
