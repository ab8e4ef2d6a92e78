name: A guard names secret, but the file is secret/index
app:
  flags: { signedIn: false }
  routes:
    _layout:
      type: stack
      screens:
        index:
        secret: { if: signedIn } # inside Protected, which SDK 52 lacks
    index:
    secret/index:
steps:
  - push: /secret
    expect:
      - engines: [expo-53, expo-54, expo-55]
        file: secret/index
      - engines: [expo-56, expo-57, expo-58, expo-59]
        outcome: prevented
        file: index
