name: "guard-blocks-back: A `beforeRemove` listener can block back."
app: { type: stack, screens: { Home: {}, Edit: { preventRemove: true }, Preview: {} } }
steps:
  - navigate: Edit
  - hardwareBack:
    expect: { outcome: prevented, shape: Home > Edit }
---
name: "guard-blocks-covered: A covered screen can block `popToTop`."
app: { type: stack, screens: { Home: {}, Edit: { preventRemove: true }, Preview: {} } }
steps:
  - navigate: Edit
  - navigate: Preview
  - popToTop:
    expect: { outcome: prevented, shape: Home > Edit > Preview }
---
name: "guard-blocks-reset: A guard blocks `reset`."
app: { type: stack, screens: { Home: {}, Edit: { preventRemove: true }, Preview: {} } }
steps:
  - navigate: Edit
  - reset: { index: 0, routes: [{ name: Home }] }
    expect: { outcome: prevented, shape: Home > Edit }
---
name: "guard-blocks-reset-root: A guard blocks `resetRoot`."
app: { type: stack, screens: { Home: {}, Edit: { preventRemove: true }, Preview: {} } }
steps:
  - navigate: Edit
  - resetRoot: { index: 0, routes: [{ name: Home }] }
    expect: { outcome: prevented, shape: Home > Edit }
---
name: "guard-allows-cover: A guard does not block opening a screen on top."
app: { type: stack, screens: { Home: {}, Edit: { preventRemove: true }, Preview: {} } }
steps:
  - navigate: Edit
  - navigate: Preview
    expect: { shape: Home > Edit > Preview }
---
name: "guard-nested: A guard in a nested stack blocks the removal of that stack."
app:
  type: stack
  screens:
    Home:
    Form: { type: stack, screens: { Edit: { preventRemove: true } } }
steps:
  - navigate: Form
  - hardwareBack:
    expect: { outcome: prevented, shape: Home > Form(Edit) }
---
name: "guard-allows-tab-switch: A guard does not block leaving a tab."
app: { type: tabs, screens: { Edit: { preventRemove: true }, Inbox: {} } }
steps:
  - tabPress: Inbox
    expect: { focused: Inbox }
---
name: "condition-swaps-screens: When every screen in a stack stops being rendered, its new first screen is shown."
app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home: { if: signedIn }
    Profile: { if: signedIn }
    SignIn: { if: not signedIn }
steps:
  - navigate: Profile
  - set: { signedIn: false }
    expect: { shape: SignIn }
---
name: "condition-keeps-shared: A screen that is still rendered stays, with nothing beneath it."
app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home: { if: signedIn }
    SignIn: { if: not signedIn }
    Help:
steps:
  - navigate: Help
  - set: { signedIn: false }
    expect: { shape: Help }
---
name: "condition-beats-guard: A guard does not keep a screen that stops being rendered."
app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home:
    Edit: { if: signedIn, preventRemove: true }
steps:
  - navigate: Edit
  - set: { signedIn: false }
    expect: { shape: Home }
---
name: "condition-removes-tab: When the focused tab stops being rendered, the last tab visited is shown."
app:
  flags: { signedIn: true }
  type: tabs
  backBehavior: history
  screens:
    Feed:
    Search:
    Inbox: { if: signedIn }
steps:
  - navigate: Search
  - navigate: Inbox
  - set: { signedIn: false }
    expect: { shape: Feed | Search* }
---
name: "condition-adds-tab: A tab that starts being rendered takes its place, and the focus stays."
app:
  flags: { signedIn: true }
  type: tabs
  screens:
    Feed:
    SignIn: { if: not signedIn }
    Search:
steps:
  - navigate: Search
  - set: { signedIn: false }
    expect: { shape: Feed | SignIn | Search* }
---
name: "condition-removes-drawer-screen: A drawer loses a screen that stops being rendered."
app:
  flags: { signedIn: true }
  type: drawer
  screens:
    Home:
    Profile: { if: signedIn }
steps:
  - navigate: Profile
  - set: { signedIn: false }
    expect: { shape: Home* }
---
name: "navigation-key: A change of `navigationKey` removes the screen."
app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home:
    Help: { navigationKey: signedIn }
steps:
  - navigate: Help
  - set: { signedIn: false }
    expect: { shape: Home }
---
name: "group-key: A screen that moves to another group is removed."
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
