title: Guarding unsaved changes
idea: >
  Before a route is removed, its screen gets a `beforeRemove` event and may refuse. That is what
  `usePreventRemove` does. The Editor here always refuses.

  The guard is about removal, not about leaving.
app:
  type: tabs
  screens:
    NotesTab:
      type: stack
      screens: { Notes: {}, Editor: { preventRemove: true }, Preview: {} }
    Me:
exercises:
  - given: [push: Editor, push: Preview]
    ask: Preview has no guard, and it calls `popToTop()`. What do you see?
    predict: [popToTop]
    choices:
      Notes: { focused: Notes }
      Editor: { focused: Editor }
      Still Preview: { focused: Preview }
    why: >
      Every route that would go is asked, even one out of sight. One refusal cancels the whole
      action, so Preview stays too.
  - given: [push: Editor]
    ask: From the Editor, you press the tab Me. What do you see?
    predict: [tabPress: Me]
    choices:
      Me: { focused: Me }
      Still Editor: { focused: Editor }
    why: Switching tabs removes nothing, so the guard is not asked. The Editor waits in its stack.
