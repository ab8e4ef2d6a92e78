# A full-size app: a sign-in flow, a modal stack, a drawer, tabs, and a stack in each tab.
# scenarios/shop.yaml walks through it. Try `navsim play`, `fuzz` and `explore` on it too.
flags: { signedIn: false, editing: false }
type: stack
screens:
  Auth:
    if: not signedIn
    type: stack
    screens:
      SignIn:
        buttons:
          Sign in: { set: { signedIn: true } }
          Create an account: { navigate: SignUp }
          Forgot password: { navigate: ResetPassword }
      SignUp:
        buttons:
          Sign up: { set: { signedIn: true } }
      ResetPassword:
        buttons:
          Send the link: { popToTop: }

  App:
    if: signedIn
    type: drawer
    screens:
      Store:
        type: tabs
        # A navigator's buttons are offered on every screen inside it.
        buttons:
          Menu: { openDrawer: }
          Settings: { navigate: Settings }
        screens:
          HomeTab:
            type: stack
            screens:
              Home:
                buttons:
                  Lamp: { navigate: { name: Product, params: { id: lamp } } }
              Product:
                buttons:
                  Reviews: { navigate: Reviews }
                  Add to cart: { navigate: CartTab }
              Reviews:
          CartTab:
            type: stack
            screens:
              Cart:
                buttons:
                  Add a coupon: { navigate: Coupon }
                  Check out: { navigate: Checkout }
              Coupon:
          AccountTab:
            type: stack
            screens:
              Account:
                buttons:
                  Orders: { navigate: Orders }
                  Edit profile: { navigate: EditProfile }
              Orders:
              EditProfile:
                preventRemove: editing
                buttons:
                  Type: { set: { editing: true } }
                  Save: { set: { editing: false } }
      Settings:
        buttons:
          Sign out: { set: { signedIn: false, editing: false } }

  Checkout:
    if: signedIn
    options: { presentation: modal }
    type: stack
    screens:
      Address:
        buttons:
          Continue: { navigate: Payment }
      Payment:
        buttons:
          # A reset, so that back cannot return to a form that has been paid.
          Pay: { reset: { index: 0, routes: [{ name: Receipt }] } }
      Receipt:
        buttons:
          Done: { goBack: }

rules:
  - name: signed-out users see nothing private
    when: not signedIn
    expect: { absent: [App, Checkout] }
  - name: signed-in users cannot go back to sign-in
    when: signedIn
    expect: { absent: [Auth] }
