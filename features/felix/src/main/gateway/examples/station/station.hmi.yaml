# yaml-language-server: $schema=../../schema/hmi.schema.json
# A pump station. Water flows into a well, and the PLC pumps it out between two levels.
format: 1
panel: well

sources:
  plc: {type: modbus-tcp, host: 127.0.0.1, port: 15020, unit-id: 1, addresses: from-1, poll: 250ms}

tags:
  level:   {from: plc, at: holding 1, type: uint16, scale: 0.1, unit: "%"}
  running: {from: plc, at: holding 2 bit 0, states: {0: STOP, 1: RUN}}
  tripped: {from: plc, at: holding 2 bit 1}
  flow:    {from: plc, at: holding 3, type: uint16, scale: 0.1, unit: m3/h}
  starts:  {from: plc, at: holding 4, type: uint16}
  start:   {from: plc, at: holding 5, type: uint16, scale: 0.1, unit: "%", write: 50..85, step: 1}
  stop:    {from: plc, at: holding 6, type: uint16, scale: 0.1, unit: "%", write: 10..45, step: 1}
  mode:    {from: plc, at: holding 7, type: uint16, write: true, states: {0: OFF, 1: AUTO, 2: HAND}}
  inflow:  {from: plc, at: holding 8, type: uint16, scale: 0.1, unit: m3/h, write: 0..200, step: 8}
  reset:   {from: plc, at: coil 1, write: command}
  jam:     {from: plc, at: coil 2, write: command}
  limit:   {keep: 90, unit: "%", write: 50..99, step: 1}

icons:   {PUMP: running, ALARM: alarms.active}
outputs: {BUZZER: alarms.unacknowledged, BACKLIGHT: true}
bars:    {level: {tag: level, range: 0..100}}

pages:
  - {label: LEVEL, show: level, decimals: 1}
  - {label: OUT, show: flow, decimals: 0}
  - text: "{mode} {running}"

menu:
  - {label: MODE, edit: mode}
  - {label: START, edit: start}
  - {label: STOP, edit: stop}
  - {label: RESET, set: reset, to: true, confirm: true}
  - {label: ALARMS, list: alarms}
  - {label: HISTORY, list: history}
  - label: SERVICE
    access: service
    menu:
      - {label: LIMIT, edit: limit}
      - {label: STARTS, show: starts}
      - {label: RAIN, edit: inflow}
      - {label: JAM, set: jam, to: true, confirm: true}

alarms:
  high: {text: "WELL FULL", tag: level, above: limit, deadband: 5, delay: 1s, priority: high}
  trip: {text: "PUMP TRIPPED", when: tripped, priority: high}
  link: {text: "NO PLC", lost: plc, delay: 5s}

access:
  service: {pin: "1234", timeout: 2min}
