title: Stacks in tabs
idea: >
  A screen can hold a whole navigator. Here each tab holds its own stack, so the tab bar stays in
  sight while you go deeper.

  Each stack keeps its screens while you are in another tab.
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    MailTab: { type: stack, screens: [Inbox, Message] }
exercises:
  - given: [push: Post, tabPress: MailTab]
    ask: You opened a Post, and then switched to Mail. What do you see when you press the Feed tab?
    predict: [tabPress: FeedTab]
    choices:
      Feed: { focused: Feed }
      Post: { focused: Post }
    why: >
      Leaving a tab does not touch the stack inside it. If you want a fresh start each time, give
      the tab the option `popToTopOnBlur`.
  - given: [push: Post, push: Post]
    ask: You are two Posts deep. Get back to Feed in one move.
    goal: { focused: Feed }
    moves: [hardwareBack, tabPress: MailTab, tabPress: FeedTab]
    solution: [tabPress: FeedTab]
    why: >
      Pressing the tab that already has the focus pops its stack to the top. The stack listens for
      that press itself, so you need no code for it.
  - given: [push: Post, tabPress: MailTab]
    ask: Inbox is the only screen in its stack. Where does the back button lead?
    predict: [hardwareBack]
    choices:
      Out of the app: { outcome: exited }
      To Feed: { focused: Feed }
      To Post: { focused: Post }
    why: >
      The mail stack cannot go back, so it declines (1↑) and the tabs take over (2✓). They return to
      the first tab, whose stack is as you left it.
