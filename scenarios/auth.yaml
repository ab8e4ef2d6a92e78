name: Signing out leaves no way back in
app:
  flags: { signedIn: false }
  type: stack
  screens:
    SignIn: { if: not signedIn }
    Main:
      if: signedIn
      type: tabs
      screens:
        FeedTab: { type: stack, screens: [Feed, Post] }
        Account:
steps:
  - set: { signedIn: true }
  - navigate: { name: Post, params: { id: 7 } }
    expect: { shape: Main(FeedTab*(Feed > Post) | Account), params: { id: 7 } }
  - navigate: Account
  # Nothing navigates here. The flag changes which screens exist, and the rest leave the state.
  - set: { signedIn: false }
    expect: { focused: SignIn, absent: [Main] }
  - hardwareBack:
    expect: { outcome: exited }
