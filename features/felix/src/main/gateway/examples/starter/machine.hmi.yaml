# yaml-language-server: $schema=../../schema/hmi.schema.json
format: 1
panel: front

sources:
  plc: {type: modbus-tcp, host: 127.0.0.1, port: 15021, unit-id: 1, addresses: from-1}

tags:
  level: {from: plc, at: holding 1, type: uint16, scale: 0.1, unit: "%"}
  start: {from: plc, at: holding 5, type: uint16, scale: 0.1, unit: "%", write: 50..85, step: 1}

icons:   {ALARM: alarms.active}
outputs: {BUZZER: alarms.unacknowledged, BACKLIGHT: true}

pages:
  - {label: LEVEL, show: level}

menu:
  - {label: START, edit: start}
  - {label: ALARMS, list: alarms}

alarms:
  link: {text: "NO PLC", lost: plc, delay: 5s}
