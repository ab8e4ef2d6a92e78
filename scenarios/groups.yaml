name: A screen that guests and members share outlives signing out
app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home: { if: signedIn }
    SignIn: { if: not signedIn }
    Help:
steps:
  - navigate: Help
  # Help is still declared, so it stays, and SignIn never appears.
  - set: { signedIn: false }
    expect: { shape: Help, canGoBack: false }
---
# A group's name is its navigation key. When the key changes, its screens are removed.
name: With a group for each, the shared screen closes too
app:
  flags: { signedIn: true }
  type: stack
  groups:
    Member: { if: signedIn, screens: [Home, Help] }
    Guest: { if: not signedIn, screens: [SignIn, Help] }
steps:
  - navigate: Help
  - set: { signedIn: false }
    expect: { shape: SignIn }
  - navigate: Home
    expect: { outcome: unhandled }
