name: A layout redirects to a page inside itself, and loops
app:
  flags: { signedIn: true }
  routes:
    _layout: { type: stack }
    (app)/_layout: { type: stack, redirect: { href: /sign-in, if: not signedIn } }
    (app)/index:
    (app)/sign-in:
steps:
  - set: { signedIn: false }
    expect: { violates: effects-settle }
---
name: The sign-in page belongs outside that layout
app:
  flags: { signedIn: true }
  routes:
    _layout: { type: stack }
    (app)/_layout: { type: stack, redirect: { href: /sign-in, if: not signedIn } }
    (app)/index:
    sign-in:
steps:
  - set: { signedIn: false }
    expect: { shape: sign-in }
