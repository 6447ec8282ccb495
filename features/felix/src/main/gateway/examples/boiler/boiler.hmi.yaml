# yaml-language-server: $schema=../../schema/hmi.schema.json
# A boiler with four kinds of source. Copy the folder, give each source its address, and put the
# OPC UA server's certificate beside this file as cell.der. Until then, check says that it is missing.
format: 1
panel: front                        # a device, or a list of them

sources:
  plc:   {type: modbus-tcp, host: 127.0.0.1, port: 1502, unit-id: 1, poll: 250ms, timeout: 1s,
          addresses: from-1, order: ABCD}
  meter: {type: modbus-rtu, port: /dev/ttyUSB0, line: 19200 8E1, unit-id: 5, addresses: from-0}
  site:  {type: mqtt}               # the broker of faceplate.mqtt.cfg
  cell:  {type: opcua, url: "opc.tcp://127.0.0.1:4840", trust: cell.der}

tags:
  temp:     {from: plc, at: holding 1, type: int16, scale: 0.1, unit: °C, invalid: 0x7FFF}
  setpoint: {from: plc, at: holding 5, type: int16, scale: 0.1, unit: °C, write: 30..80, step: 0.5}
  mode:     {from: plc, at: holding 6, type: uint16, write: true, states: {0: OFF, 1: AUTO, 2: HAND}}
  pump:     {from: plc, at: holding 11 bit 0}
  flame:    {from: plc, at: discrete 3}
  reset:    {from: plc, at: coil 1, write: command}                     # the PLC clears it
  alive:    {from: plc, at: holding 20, type: uint16, heartbeat: 1s}    # we count, and the PLC watches
  power:    {from: meter, at: input 12, type: float32, order: CDAB, unit: kW}
  outside:  {from: site, topic: site/weather, pointer: /values/temp, unit: °C, stale: 10min}
  speed:    {from: cell, at: "nsu=urn:example:cell;s=Speed"}
  limit:    {keep: 90, unit: °C, write: 60..95, step: 1}                # stored in the gateway

icons:   {HEAT: flame, ALARM: alarms.active}
outputs: {BUZZER: alarms.unacknowledged, BACKLIGHT: true}
bars:    {level: {tag: temp, range: 20..90}}

pages:                              # UP and DOWN turn them, and ENTER opens the menu
  - {label: TEMP, show: temp, decimals: 1}
  - {label: OUT, show: outside, decimals: 0}
  - text: "{mode} {power:1}"

menu:
  - {label: SET, edit: setpoint}
  - {label: MODE, edit: mode}
  - {label: ALARMS, list: alarms}
  - {label: HISTORY, list: history}
  - label: SERVICE
    access: service
    menu:
      - {label: LIMIT, edit: limit}
      - {label: RESET, set: reset, to: true, confirm: true}

alarms:
  hot:     {text: "TOO HOT", tag: temp, above: limit, deadband: 2, delay: 3s, priority: high}
  noflame: {text: "NO FLAME", when: mode = AUTO and pump and not flame, delay: 10s}
  link:    {text: "NO PLC", lost: plc, delay: 5s}

access:
  service: {pin.file: service.pin, timeout: 2min, tries: 5, lockout: 1min}
