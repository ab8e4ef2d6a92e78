title: Screens that navigate by themselves
idea: >
  A screen can navigate with no tap. `useEffect` runs when the screen mounts, and `useFocusEffect`
  runs each time it gains the focus.

  Here Splash calls `navigate('Home')` in `useEffect`. While nobody is signed in, Account calls
  `navigate('SignIn')` in `useFocusEffect`.
app:
  flags: { signedIn: false }
  type: stack
  screens:
    Splash:
      effects:
        - useEffect: { navigate: Home }
    Home:
    Account:
      effects:
        - useFocusEffect: { navigate: SignIn, if: not signedIn }
    SignIn:
exercises:
  - ask: The app has opened on Home, and you press back. What do you see?
    predict: [hardwareBack]
    choices:
      The app closes: { outcome: exited }
      Splash: { focused: Splash }
      Home again: { outcome: handled, focused: Home }
    why: >
      `navigate` left Splash in the stack. It is still mounted, so its effect does not run again, and
      you are stuck on it. A splash screen should call `replace`.
  - given: [navigate: Account]
    ask: Account has sent you to SignIn. You change your mind and press back. What do you see?
    predict: [hardwareBack]
    choices:
      Home: { focused: Home }
      Account: { focused: Account }
      SignIn again: { focused: SignIn }
    why: >
      Back gives Account the focus, so its focus effect runs again, and back is trapped. Redirect
      with `replace`, or declare Account only while the user is signed in.
