name: Signing in leaves no way back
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
    Help:
steps:
  # Nothing navigates here: the flag decides which screens exist.
  - set: { signedIn: true }
    expect: { focused: Feed, absent: [SignIn] }
  - hardwareBack:
    expect: { outcome: exited }
  - navigate: { name: Post, params: { id: 7 } }
  - navigate: Help
    expect: { shape: Main(FeedTab*(Feed > Post) | Account) > Help }
