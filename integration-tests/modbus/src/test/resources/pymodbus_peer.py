"""pymodbus's server with the units 1 and 2. Peer.java gives its arguments and commands."""

import asyncio
import sys

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.payload import BinaryPayloadBuilder
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer

SIZE = 10000
FUNCTIONS = {"coil": 1, "discrete": 2, "holding": 3, "input": 4}
# The order of the bytes in a word, then that of the words.
ORDERS = {
    "ABCD": (Endian.Big, Endian.Big),
    "CDAB": (Endian.Big, Endian.Little),
    "BADC": (Endian.Little, Endian.Big),
    "DCBA": (Endian.Little, Endian.Little),
}


def unit():
    tables = {name: ModbusSequentialDataBlock(0, [0] * SIZE) for name in ("co", "di", "hr", "ir")}
    return ModbusSlaveContext(zero_mode=True, **tables)


UNITS = {1: unit(), 2: unit()}


def encode(kind, order, value):
    builder = BinaryPayloadBuilder(byteorder=ORDERS[order][0], wordorder=ORDERS[order][1])
    if kind == "text":
        builder.add_string(value)
    else:
        add = getattr(builder, f"add_{kind[-2:]}bit_{kind[:-2]}")
        add(float(value) if kind.startswith("float") else int(value))
    return builder.to_registers()


def obey(command, first, second, *rest):
    if command == "encode":
        return encode(first, second, rest[0])
    if command == "load":
        UNITS[1].setValues(FUNCTIONS[first], int(second), [int(word, 16) for word in rest])
        return []
    return UNITS[1].getValues(FUNCTIONS[first], int(second), int(rest[0]))


async def main(mode, place):
    context = ModbusServerContext(slaves=UNITS, single=False)
    if mode == "tcp":
        server = ModbusTcpServer(context, address=("127.0.0.1", int(place)), allow_reuse_address=True)
        serving = asyncio.create_task(server.serve_forever())
        await asyncio.wait([serving, server.serving], return_when=asyncio.FIRST_COMPLETED)
    else:
        server = ModbusSerialServer(context, ModbusRtuFramer, port=place, ignore_missing_slaves=True)
        await server.start()
    print("ready", flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        print(" ".join(f"{int(word):04X}" for word in obey(*line.split())), flush=True)


asyncio.run(main(*sys.argv[1:]))
