// This tab's line to the gateway.

import { SILENCE_MS, call, readForGood } from './requests.js';

const TOKEN = 'faceplate.token';
const WORKER = '/faceplate/worker.js';

export function setToken(token) {
  sessionStorage.setItem(TOKEN, token.trim());
}

/** Follows the gateway's events for good, and returns only when it needs another token. */
export async function follow(listener) {
  const token = sessionStorage.getItem(TOKEN);
  // Some browsers have no shared workers, and there each tab reads for itself.
  await throughWorker(token, listener).catch(() => readForGood(token, listener));
  return { wasWrong: token !== null };
}

/** Reads from the API, and gives up after some milliseconds. */
export function get(path, patience) {
  return call(sessionStorage.getItem(TOKEN), path, { signal: AbortSignal.timeout(patience) });
}

/** Keys go by number, since a name such as "." would not survive in a URL. */
export function setKey(device, key, down) {
  const number = 5 * (key.row - 1) + key.column;
  return call(sessionStorage.getItem(TOKEN), `devices/${encodeURIComponent(device)}/keys/KD${number}`, {
    method: down ? 'PUT' : 'DELETE',
    keepalive: true,
    signal: AbortSignal.timeout(SILENCE_MS),
  });
}

const policy = globalThis.trustedTypes?.createPolicy('worker', { createScriptURL: () => WORKER });

function throughWorker(token, { onEvent, onLost }) {
  return new Promise((locked, failed) => {
    const worker = new SharedWorker(policy?.createScriptURL('') ?? WORKER, { type: 'module' });
    worker.onerror = failed;
    worker.port.onmessage = ({ data: message }) => {
      if (message.kind === 'event') {
        onEvent(message.name, message.data);
      } else if (message.kind === 'lost') {
        onLost(message.why);
      } else {
        listening.abort();
        locked(undefined);
      }
    };
    // A page that comes back from the browser's cache may have outlived its worker.
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('pagehide', () => worker.port.postMessage({ kind: 'leave', token }), options);
    addEventListener('pageshow', (event) => event.persisted && location.reload(), options);
    worker.port.postMessage({ kind: 'join', token });
  });
}
