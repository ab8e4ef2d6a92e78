title: push against navigate
idea: >
  A stack is a pile of screens, and you see the top one. Below are the phone and the state that
  React Navigation keeps for it. The mark ● follows the focus.

  `push` always adds a screen. `navigate` adds one too, unless a screen of that name is already on
  top. Then it stays there.
app: { type: stack, screens: [Home, Profile, Settings] }
exercises:
  - given: [navigate: Profile]
    ask: Profile is on top, and it calls `navigate('Profile')`. What is the stack afterwards?
    predict: [navigate: Profile]
    choices:
      Home > Profile > Profile: { shape: Home > Profile > Profile }
      Home > Profile: { shape: Home > Profile }
      Home: { shape: Home }
    why: >
      `navigate` means "make sure that I am on Profile". You were, so the stack took the action and
      had nothing to add.
  - given: [navigate: Profile]
    ask: Profile is on top again, and now it calls `push('Profile')`. What is the stack afterwards?
    predict: [push: Profile]
    choices:
      Home > Profile > Profile: { shape: Home > Profile > Profile }
      Home > Profile: { shape: Home > Profile }
      Profile: { shape: Profile }
    why: >
      `push` does not look at what is there. Each copy is a route of its own, with its own key and
      params. That is how one profile can lead to another.
  - given: [navigate: Profile]
    ask: Make the stack `Home > Settings`, in one move.
    goal: { shape: Home > Settings }
    moves: [push: Settings, navigate: Settings, replace: Settings]
    solution: [replace: Settings]
    why: >
      `replace` swaps the top screen for a new one, so back will not return to it. Use it
      after a splash screen or a finished form.
