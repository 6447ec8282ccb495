// The details of one device: state and reason, counters, key events, transfers and setup.

import { html, render, setText, showState } from './dom.js';

export const inspector = document.getElementById('inspector');

const part = (selector) => inspector.querySelector(selector);
const CLOCK = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3,
});

export function inspect(device, bus) {
  setText(part('h2'), device.name);
  showState(part('.state'), device.state);
  setText(part('.reason'), device.reason);
  setText(part('.wire-title'), bus ? `Transfers on bus ${bus.name}` : 'Transfers');
  render(part('.counters'), device.counters, terms);
  render(part('.facts'), device.details, facts);
  render(part('.events'), device.keyEvents, (events) => newestFirst(events, keyEvent, 'No key has been pressed.'));
  // Transfers stand still under the pointer or the focus, so that they can be read.
  const transfers = part('.transfers');
  if (!transfers.matches(':hover, :focus') || transfers.dataset.bus !== bus?.name) {
    transfers.dataset.bus = bus?.name ?? '';
    render(transfers, bus?.transfers ?? [], (all) => newestFirst(runsOf(all), transfer, 'Nothing has been sent.'));
  }
}

function terms(values) {
  return Object.entries(values).map(([name, value]) =>
    html('div', {}, html('dt', {}, name), html('dd', {}, value.toLocaleString('en'))));
}

/** A configuration is shown by its file's name, with the whole path as its tooltip. */
function facts(details) {
  const { configuration = '' } = details;
  const rows = terms({ ...details, ...(configuration && { configuration: configuration.split('/').pop() }) });
  rows[Object.keys(details).indexOf('configuration')]?.setAttribute('title', configuration);
  return rows;
}

/** A held key is read many times a second, so equal transfers in a row are shown once. */
function runsOf(transfers) {
  const runs = [];
  for (const next of transfers) {
    const last = runs.at(-1);
    if (last?.address === next.address && last.payload === next.payload) {
      last.times++;
    } else {
      runs.push({ ...next, times: 1 });
    }
  }
  return runs;
}

function newestFirst(items, row, otherwise) {
  return items.length > 0 ? items.map(row).reverse() : [html('li', { class: 'none' }, otherwise)];
}

function keyEvent(event) {
  const detail = [event.heldMs > 0 && `${event.heldMs} ms`, event.cancelled && 'cancelled'];
  return html('li', {},
    html('time', { datetime: event.time }, CLOCK.format(new Date(event.time))),
    html('b', {}, event.key),
    html('span', {}, event.type),
    html('small', {}, detail.filter(Boolean).join(', ')));
}

function transfer({ address, read, payload, bits, times }) {
  return html('li', { class: read ? 'read' : 'write' },
    html('b', {}, `${address} ${read ? '<' : '>'}`),
    html('code', {}, payload),
    html('small', {}, times > 1 ? `${bits} (${times} times)` : bits));
}
