title: Drawers
idea: >
  A drawer is like tabs with one more fact in its state: whether it is open. Opening it adds no
  screen and does not move the focus.

  Any screen inside it can call `openDrawer`, and the action bubbles up to it.
app:
  type: drawer
  screens:
    Mail: { type: stack, screens: [Inbox, Message] }
    Settings:
exercises:
  - given: &opened [push: Message, openDrawer]
    ask: The drawer is open over a Message. What does Android's back button do?
    predict: [hardwareBack]
    choices:
      It closes the drawer: { shape: Mail*(Inbox > Message) | Settings }
      It pops Message, behind the open drawer: { shape: Mail*(Inbox) | Settings +open }
      It does both: { shape: Mail*(Inbox) | Settings }
    why: While a drawer is open it listens for the back button itself, so the stack is not asked.
  - given: *opened
    ask: The same state, but now the code of Message calls `goBack()`. What does that do?
    predict: [goBack]
    choices:
      It closes the drawer: { shape: Mail*(Inbox > Message) | Settings }
      It pops Message, behind the open drawer: { shape: Mail*(Inbox) | Settings +open }
      It does both: { shape: Mail*(Inbox) | Settings }
    why: >
      A call starts at the navigator of its screen. The stack can go back, so the drawer never hears
      of it. To close a drawer, say `closeDrawer`.
  - given: *opened
    ask: Show Settings with the drawer closed, in one move.
    goal: { shape: Mail(Inbox > Message) | Settings* }
    moves: [closeDrawer, navigate: Settings, push: Settings]
    solution: [navigate: Settings]
    why: >
      A drawer closes when it switches to another screen. Like a tab, Mail keeps its stack
      meanwhile. Only stacks can `push`.
