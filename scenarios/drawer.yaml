name: Back closes an open drawer before it leaves a screen
app:
  type: drawer
  screens:
    Mail: { type: stack, screens: [Inbox, Message] }
    Settings:
steps:
  - navigate: Message
  # Any screen inside the drawer can open it.
  - openDrawer:
    expect: { shape: Mail*(Inbox > Message) | Settings +open }
  - hardwareBack:
    expect: { shape: Mail*(Inbox > Message) | Settings }
  - toggleDrawer:
  # Choosing an item closes the drawer too.
  - navigate: Settings
    expect: { shape: Mail(Inbox > Message) | Settings* }
  - hardwareBack:
    expect: { focused: Message }
