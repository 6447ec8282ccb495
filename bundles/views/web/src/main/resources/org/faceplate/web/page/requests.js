// Requests to the gateway. It uses fetch and not EventSource, which cannot send a token.

const API = '/faceplate/api/';
export const SILENCE_MS = 7000;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 3000;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Follows the gateway's events for good, and returns only when it needs another token. */
export async function readForGood(token, { onEvent, onLost }) {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      await readEvents(token, (name, data) => {
        pause = FIRST_PAUSE_MS;
        onEvent(name, data);
      });
      onLost('');
    } catch (error) {
      if (error.status === 401) {
        return;
      }
      onLost(error instanceof Refusal ? error.message : '');
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

async function readEvents(token, onEvent) {
  const abort = new AbortController();
  const watch = () => setTimeout(() => abort.abort(), SILENCE_MS);
  let watchdog = watch();
  try {
    const response = await call(token, 'events', { signal: abort.signal });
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

export async function call(token, path, options) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(API + path, { ...options, headers });
  if (!response.ok) {
    throw new Refusal(response.status, (await response.json()).error);
  }
  return response;
}
