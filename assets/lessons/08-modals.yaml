title: Modals, and how actions bubble
idea: >
  An action goes first to the navigator of the screen that sent it. If that one declines, it bubbles
  up to the parent, and so on to the root.

  So a modal that is declared once, in the root stack, opens from anywhere.
app:
  type: stack
  screens:
    Main:
      type: tabs
      screens:
        FeedTab: { type: stack, screens: [Feed, Post] }
        Me:
    Share: { options: { presentation: modal }, type: stack, screens: [Pick, Send] }
exercises:
  - ask: Feed calls `navigate('Share')`. Which navigator takes the action?
    predict: [navigate: Share]
    choices:
      FeedTab, the nearest stack: { shape: Main(FeedTab*(Feed > Share(Pick)) | Me) }
      The root stack: { shape: Main(FeedTab*(Feed) | Me) > Share(Pick) }
      None of them: { outcome: unhandled }
    why: >
      Follow the numbers: FeedTab has no Share (1↑), nor has Main (2↑), and the root has (3✓).
      `presentation: 'modal'` changes only the look. In the state it is a push like any other.
  - given: &sending [navigate: Share, navigate: Send]
    ask: The modal has a stack of its own. Send calls `popToTop()`. What do you see?
    predict: [popToTop]
    choices:
      Pick, in the modal: { focused: Pick }
      Feed, with the modal closed: { focused: Feed }
    why: >
      The nearest navigator that can take an action ends its journey. The modal's stack could pop,
      so the root was never asked.
  - given: *sending
    ask: Close the whole modal from Send, in one move.
    goal: { shape: Main(FeedTab*(Feed) | Me) }
    moves: [goBack, navigate: Main, popTo: Main]
    solution: [popTo: Main]
    why: >
      The modal's stack has no Main, so `popTo` bubbles to the root, which removes Share and all
      that is in it. `navigate` would have pushed a second Main.
