// An OPC UA server on node-opcua, for tests and for trying things out. It listens on loopback only.
//
//   npm ci --ignore-scripts && node server.js PORT FOLDER [shifted] [strict] [policy=NAME]
//
// FOLDER keeps its keys, and gets its certificate as cell.der. It prints "ready" once it listens,
// and "written NAME TYPE VALUE" for each write. It reads lines "NAME VALUE", and answers "set NAME".
// It ends with its input.
//
//   shifted       puts a decoy namespace at the index that urn:example:cell otherwise has
//   strict        takes only the client certificates in FOLDER/pki/trusted/certs
//   policy=NAME   offers only this security policy
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import opcua from 'node-opcua';

const { DataType, StatusCodes, Variant, VariantArrayType } = opcua;
const [port, folder, ...flags] = process.argv.slice(2);
const policy = flags.find((flag) => flag.startsWith('policy='))?.slice('policy='.length);

const variables = {
  Speed: ['Double', '1450'],
  Boolean: ['Boolean', 'true'],
  SByte: ['SByte', '-128'],
  Byte: ['Byte', '255'],
  Int16: ['Int16', '-32768'],
  UInt16: ['UInt16', '65535'],
  Int32: ['Int32', '-2147483648'],
  UInt32: ['UInt32', '4294967295'],
  Int64: ['Int64', '-9223372036854775808'],
  UInt64: ['UInt64', '18446744073709551615'],
  Float: ['Float', '21.1'],
  Double: ['Double', '-0.000123456789012'],
  String: ['String', 'Grüße 0042'],
};

// node-opcua holds 64 bits as two words, the high one first.
function toVariant(type, text) {
  let value = text;
  if (type.endsWith('Int64')) {
    const bits = BigInt.asUintN(64, BigInt(text));
    value = [Number(bits >> 32n), Number(bits & 0xffffffffn)];
  } else if (type === 'Boolean') {
    value = text === 'true';
  } else if (type !== 'String') {
    value = Number(text);
  }
  return new Variant({ dataType: DataType[type], arrayType: VariantArrayType.Scalar, value });
}

function toText({ dataType, value }) {
  if (dataType !== DataType.Int64 && dataType !== DataType.UInt64) {
    return String(value);
  }
  const bits = (BigInt(value[0]) << 32n) | BigInt(value[1]);
  return String(dataType === DataType.Int64 ? BigInt.asIntN(64, bits) : bits);
}

function addVariable(namespace, name, type, text) {
  const node = namespace.addVariable({
    organizedBy: 'ObjectsFolder',
    nodeId: `s=${name}`,
    browseName: name,
    dataType: type,
    minimumSamplingInterval: 0,
  });
  node.setValueFromSource(toVariant(type, text));
  const write = node.writeValue.bind(node);
  node.writeValue = (context, data, ...rest) => {
    console.log(`written ${name} ${DataType[data.value.dataType]} ${toText(data.value)}`);
    return write(context, data, ...rest);
  };
  return node;
}

const certificates = (name, automaticallyAcceptUnknownCertificate) =>
  new opcua.OPCUACertificateManager({
    rootFolder: path.join(folder, name),
    automaticallyAcceptUnknownCertificate,
  });

const server = new opcua.OPCUAServer({
  port: Number(port),
  host: '127.0.0.1',
  hostname: '127.0.0.1',
  serverInfo: { applicationUri: 'urn:example:server' },
  serverCertificateManager: certificates('pki', !flags.includes('strict')),
  userCertificateManager: certificates('users', false),
  securityPolicies: policy ? [opcua.SecurityPolicy[policy]] : undefined,
  userManager: { isValidUser: (name, password) => name === 'plant' && password === 'correct-horse' },
});
await server.initialize();

const space = server.engine.addressSpace;
if (flags.includes('shifted')) {
  addVariable(space.registerNamespace('urn:example:decoy'), 'Speed', 'Double', '666');
}
const cell = space.registerNamespace('urn:example:cell');
const nodes = new Map(
  Object.entries(variables).map(([name, [type, text]]) => [name, addVariable(cell, name, type, text)]),
);

await server.start();
fs.writeFileSync(path.join(folder, 'cell.der'), server.getCertificate());
console.log('ready');

for await (const line of readline.createInterface({ input: process.stdin })) {
  const [name, ...words] = line.split(' ');
  const node = nodes.get(name);
  const text = words.join(' ');
  if (text in StatusCodes) {
    node.setValueFromSource(node.readValue().value, StatusCodes[text]);
  } else {
    node.setValueFromSource(toVariant(variables[name][0], text));
  }
  console.log(`set ${name}`);
}
process.exit(0);
