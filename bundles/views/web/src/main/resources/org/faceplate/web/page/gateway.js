// The line to the gateway. It uses fetch and not EventSource, which cannot send a token.

const API = '/faceplate/api/';
const TOKEN = 'faceplate.token';
const SILENCE_MS = 7000;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 3000;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function setToken(token) {
  sessionStorage.setItem(TOKEN, token.trim());
}

/** Follows the gateway's events for good, and returns only when it needs another token. */
export async function follow({ onEvent, onLost }) {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      await readEvents((name, data) => {
        pause = FIRST_PAUSE_MS;
        onEvent(name, data);
      });
      onLost('');
    } catch (error) {
      if (error.status === 401) {
        return { wasWrong: sessionStorage.getItem(TOKEN) !== null };
      }
      onLost(error instanceof Refusal ? error.message : '');
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Keys go by number, since a name such as "." would not survive in a URL. */
export function setKey(device, key, down) {
  const number = 5 * (key.row - 1) + key.column;
  return call(`devices/${encodeURIComponent(device)}/keys/KD${number}`, {
    method: down ? 'PUT' : 'DELETE',
    keepalive: true,
    signal: AbortSignal.timeout(SILENCE_MS),
  });
}

async function readEvents(onEvent) {
  const abort = new AbortController();
  const watch = () => setTimeout(() => abort.abort(), SILENCE_MS);
  let watchdog = watch();
  try {
    const response = await call('events', { signal: abort.signal });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      const blocks = (rest + chunk.value).split('\n\n');
      rest = blocks.pop();
      blocks
        .map((block) => /^event: (\w+)\ndata: (.*)$/s.exec(block))
        .filter(Boolean)
        .forEach(([, name, data]) => onEvent(name, JSON.parse(data)));
    }
  } finally {
    clearTimeout(watchdog);
    abort.abort();
  }
}

async function call(path, options) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(API + path, { ...options, headers });
  if (!response.ok) {
    throw new Refusal(response.status, (await response.json()).error);
  }
  return response;
}
