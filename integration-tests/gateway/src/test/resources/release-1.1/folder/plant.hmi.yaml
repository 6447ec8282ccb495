format: 1
panel: front

tags:
  temp:  {keep: 20, unit: °C, decimals: 1, write: 0..150, step: 0.5}
  limit: {keep: 90, unit: °C, write: 60..95, step: 1}
  mode:  {keep: OFF, write: true, states: {0: OFF, 1: AUTO, 2: HAND}}
  Pump:  {keep: false, write: true}
  batch: {keep: 0042, type: text, write: true}

icons:   {HEAT: Pump, ALARM: alarms.active}
outputs: {BACKLIGHT: true}
bars:    {level: {tag: temp, range: 20..90}}
timing:  {guard: 500ms, remind: 1min, menu: 1min}
words:   {ON: EIN, OFF: AUS}

pages:
  - {label: T, show: temp, decimals: 1}
  - text: "{mode} {limit:0}"

menu:
  - {label: MODE, edit: mode}
  - {label: ALARMS, list: alarms}
  - {label: HISTORY, list: history}
  - label: SERVICE
    access: service
    menu:
      - {label: LIMIT, edit: limit}
      - {label: STOP, set: Pump, to: false, confirm: true}

alarms:
  hot:  {text: "TOO HOT", tag: temp, above: limit, deadband: 2, priority: high}
  hand: {text: "BY HAND", when: mode = HAND and not Pump}

access:
  service: {pin.file: service.pin, timeout: 2min, tries: 5, lockout: 1min}
