# `preventRemove` stands for usePreventRemove, or a beforeRemove listener that blocks.
name: An unsaved form blocks every action that would remove it
app:
  flags: { dirty: false }
  type: stack
  screens:
    Notes:
    Edit:
      preventRemove: dirty
      buttons:
        Type: { set: { dirty: true } }
        Save: { set: { dirty: false } }
    Help:
steps:
  - navigate: Edit
  - tap: Type
  - hardwareBack:
    expect: { outcome: prevented, events: [beforeRemove Edit] }
  # Covering the form is not removing it.
  - navigate: Help
    expect: { shape: Notes > Edit > Help }
  # It still guards itself from underneath.
  - popToTop:
    expect: { outcome: prevented, shape: Notes > Edit > Help }
  - goBack
  - tap: Save
  - hardwareBack:
    expect: { shape: Notes }
