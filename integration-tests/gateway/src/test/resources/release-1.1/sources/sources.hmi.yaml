format: 1

sources:
  plc:   {type: modbus-tcp, host: 127.0.0.1, port: 1502, unit-id: 1, poll: 250ms, timeout: 1s,
          addresses: from-1, order: ABCD}
  meter: {type: modbus-rtu, port: /dev/ttyUSB0, line: 19200 8E1, unit-id: 5, addresses: from-0}
  site:  {type: mqtt}

tags:
  temp:    {from: plc, at: holding 1, type: int16, scale: 0.1, offset: -40, unit: °C, invalid: 0x7FFF}
  count:   {from: plc, at: 400003, type: uint32, publish: true}
  pump:    {from: plc, at: holding 11 bit 0}
  flame:   {from: plc, at: discrete 3}
  reset:   {from: plc, at: coil 1, write: command}
  alive:   {from: plc, at: holding 20, type: uint16, heartbeat: 1s}
  recipe:  {from: plc, at: holding 30, type: text, length: 8}
  power:   {from: meter, at: input 12, type: float32, order: CDAB, unit: kW}
  outside: {from: site, topic: site/weather, pointer: /values/temp, unit: °C, stale: 10min}

alarms:
  link: {text: "NO PLC", lost: plc, delay: 5s, on-acknowledge: {set: reset, to: true}}
