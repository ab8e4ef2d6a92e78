name: "expo-redirect-replaces: `Redirect` replaces its screen, so back does not return to it."
app: { routes: { _layout: { type: stack }, index: null, old: { redirect: /new }, new: null } }
steps:
  - push: /old
    expect: { shape: index > new }
---
name: "expo-redirect-loops: A layout that redirects to a page inside itself never settles."
app:
  routes:
    _layout: { type: stack }
    index:
    member/_layout: { type: stack, redirect: /member/sign-in }
    member/sign-in:
steps:
  - push: /member/sign-in
    expect: { outcome: any, violates: effects-settle }
---
name: "expo-protected-blocks: An href to a screen inside `Protected` is not followed while its guard is false."
app:
  flags: { auth: false }
  routes: { _layout: { type: stack, screens: { index: null, secret: { if: auth } } }, index: null, secret: null }
steps:
  - push: /secret
    expect: { shape: index }
---
name: "expo-protected-removes: A screen inside `Protected` leaves the stack when its guard turns false."
app:
  flags: { auth: true }
  routes: { _layout: { type: stack, screens: { index: null, secret: { if: auth } } }, index: null, secret: null }
steps:
  - push: /secret
  - set: { auth: false }
    expect: { shape: index }
---
name: "expo-protected-index: `Protected` on `secret` guards the file `secret/index`."
app:
  flags: { auth: false }
  routes: { _layout: { type: stack, screens: { index: null, secret: { if: auth } } }, index: null, secret/index: null }
steps:
  - push: /secret
    expect: { shape: index }
---
name: "expo-prevent-remove: `usePreventRemove` blocks `back`."
app: { routes: { _layout: { type: stack }, index: null, form: { preventRemove: true } } }
steps:
  - push: /form
  - back:
    expect: { outcome: prevented, file: form }
