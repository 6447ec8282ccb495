// Reads the gateway's events once for all tabs. A browser opens at most six connections to a
// server, so a stream for each tab would leave none for keys.

import { readForGood } from './requests.js';

/** The streams by their token, each with its tabs and with what a new tab must be told. */
const streams = new Map();

addEventListener('connect', (event) => {
  const [tab] = /** @type {MessageEvent} */ (event).ports;
  tab.onmessage = ({ data: { kind, token } }) => {
    if (kind === 'leave') {
      streams.get(token)?.tabs.delete(tab);
    } else {
      const stream = streams.get(token) ?? open(token);
      stream.tabs.add(tab);
      stream.latest.forEach((message) => tab.postMessage(message));
    }
  };
});

function open(token) {
  const stream = { tabs: new Set(), latest: new Map() };
  const tell = (subject, message) => {
    stream.latest.set(subject, message);
    stream.tabs.forEach((tab) => tab.postMessage(message));
  };
  streams.set(token, stream);
  readForGood(token, {
    onEvent: (name, data) => {
      stream.latest.delete('lost');
      tell(name === 'glass' ? `glass ${data.device}` : name, { kind: 'event', name, data });
    },
    onLost: (why) => {
      stream.latest.clear();
      tell('lost', { kind: 'lost', why });
    },
  }).then(() => {
    streams.delete(token);
    tell('locked', { kind: 'locked' });
  });
  return stream;
}
