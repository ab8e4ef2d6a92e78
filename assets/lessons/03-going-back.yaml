title: 'Going back: goBack, popTo and popToTop'
idea: >
  `goBack` removes the top screen. `popTo` removes all that is above the screen you name,
  and `popToTop` all but the first.

  A removed screen is unmounted, and what it held is gone.
app: { type: stack, screens: [Home, Cart, Address, Payment, Help] }
exercises:
  - given: &checkout [push: Cart, push: Address, push: Payment]
    ask: The customer wants to change the order. Make the stack `Home > Cart`, in one move.
    goal: { shape: Home > Cart }
    moves: [goBack, navigate: Cart, popTo: Cart, popToTop]
    solution: [popTo: Cart]
    why: >
      `popTo` goes back to a screen by name, however far down it is. `navigate` would have put a
      second Cart on top.
  - given: *checkout
    ask: Help is not in the stack. What does `popTo('Help')` do?
    predict: [popTo: Help]
    choices:
      Nothing, since no navigator handles it: { outcome: unhandled }
      It pushes Help on top of Payment: { shape: Home > Cart > Address > Payment > Help }
      It puts Help in place of Payment: { shape: Home > Cart > Address > Help }
    why: >
      When the name is not in the stack, `popTo` removes the current screen and adds the named one.
      Either way you leave Payment and arrive at Help.
  - given: [push: Cart, push: Address, popToTop]
    ask: '`popToTop` has left only Home. What does `goBack()` do now?'
    predict: [goBack]
    choices:
      It returns to Address: { focused: Address }
      Nothing, since no navigator handles it: { outcome: unhandled, shape: Home }
      It empties the stack: { absent: [Home] }
    why: >
      A stack keeps no record of what was popped, and it never gives up its last screen. Ask
      `canGoBack()` first. Android's back button would close the app here.
