name: "drawer-navigate: `navigate` switches screen in a drawer."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: Help
    expect: { shape: Home | Settings | Help* }
---
name: "drawer-opens: `openDrawer` opens the drawer and keeps the screen."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    expect: { shape: Home* | Settings | Help +open }
---
name: "drawer-opens-once: One `closeDrawer` undoes any number of `openDrawer` calls."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    times: 2
  - closeDrawer:
    expect: { shape: Home* | Settings | Help }
---
name: "drawer-toggles-open: `toggleDrawer` opens a closed drawer."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - toggleDrawer:
    expect: { shape: Home* | Settings | Help +open }
---
name: "drawer-toggles-shut: `toggleDrawer` closes an open drawer."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    expect: { shape: Home* | Settings | Help +open }
  - toggleDrawer:
    expect: { shape: Home* | Settings | Help }
---
name: "drawer-closes-on-navigate: Going to another screen closes the drawer."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    expect: { shape: Home* | Settings | Help +open }
  - navigate: Settings
    expect: { shape: Home | Settings* | Help }
---
name: "drawer-closes-on-navigate: Going to another screen closes the drawer."
engines: [1]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: DrawerOpen
    expect: { shape: Home* | Settings | Help +open }
  - navigate: Settings
    expect: { shape: Home | Settings* | Help }
---
name: "drawer-stays-on-same-screen: `navigate` to the focused screen leaves the drawer open."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - openDrawer:
    expect: { shape: Home* | Settings | Help +open }
  - navigate: Home
    expect: { shape: Home* | Settings | Help +open }
---
name: "drawer-stays-on-same-screen: `navigate` to the focused screen leaves the drawer open."
engines: [1]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: DrawerOpen
    expect: { shape: Home* | Settings | Help +open }
  - navigate: Home
    expect: { shape: Home* | Settings | Help +open }
---
name: "drawer-back-closes: The back button closes an open drawer before anything else."
engines: [2, 3, 4, 5, 6, 7, 8]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: Help
  - openDrawer
  - hardwareBack:
    expect: { shape: Home | Settings | Help* }
---
name: "drawer-back-closes: The back button closes an open drawer before anything else."
engines: [1]
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: Help
  - navigate: DrawerOpen
  - hardwareBack:
    expect: { shape: Home | Settings | Help* }
---
name: "drawer-go-back-closes: `goBack` on a drawer screen closes an open drawer, and does nothing more."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: Help
  - openDrawer
  - goBack:
    expect: { shape: Home | Settings | Help* }
---
name: "drawer-back-default: By default, back with the drawer closed goes to its first screen."
app: { type: drawer, screens: [Home, Settings, Help] }
steps:
  - navigate: Settings
  - navigate: Help
  - hardwareBack:
    expect: { focused: Home }
---
name: "drawer-default-open: `defaultStatus: open` starts with the drawer open."
engines: [6, 7, 8]
app: { type: drawer, defaultStatus: open, screens: [Home, Settings] }
steps:
  - expect: { shape: Home* | Settings +open }
---
name: "drawer-opens-from-child: A screen of a nested stack can open the drawer."
engines: [2, 3, 4, 5, 6, 7, 8]
app:
  type: drawer
  screens:
    Main: { type: stack, screens: [Home, Details] }
steps:
  - navigate: Details
  - openDrawer:
    expect: { shape: Main*(Home > Details) +open }
---
name: "drawer-opens-from-child: A screen of a nested stack can open the drawer."
engines: [1]
app:
  type: drawer
  screens:
    Main: { type: stack, screens: [Home, Details] }
steps:
  - navigate: Details
  - navigate: DrawerOpen
    expect: { shape: Main*(Home > Details) +open }
---
name: "drawer-ref-back: `goBack` on the container pops a nested stack and leaves the drawer open."
app:
  type: drawer
  screens:
    Main: { type: stack, screens: [Home, Details] }
steps:
  - navigate: Details
  - openDrawer
  - goBack:
    from: $ref
    expect: { shape: Main*(Home) +open }
