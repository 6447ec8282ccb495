// Keeps the page in line with the gateway's events.

import { Card } from './card.js';
import { html, isUp, render, setText, showState } from './dom.js';
import { follow, setToken } from './gateway.js';
import { inspect, inspector } from './inspector.js';
import { lockMachine, showMachine } from './machine.js';

const byId = (id) => document.getElementById(id);
const wide = matchMedia('(min-width: 62rem)');
const cards = new Map();
let snapshot = null;
let chosen = null;

function onEvent(name, data) {
  showLink('live', 'Live', '');
  if (name === 'snapshot') {
    snapshot = data;
    showSnapshot();
  } else if (name === 'glass') {
    cards.get(data.device)?.showGlass(data.glass);
  }
}

function onLost(why) {
  const stale = snapshot ? ' The panels are shown as they last were.' : '';
  showLink('lost', 'Reconnecting', (why ? `The gateway says: ${why}.` : 'The gateway does not answer.') + stale);
}

function showLink(state, word, notice) {
  document.body.dataset.link = byId('link').dataset.link = state;
  setText(byId('link'), word);
  setText(byId('notice'), notice);
  byId('notice').hidden = !notice;
}

function showSnapshot() {
  const { devices, buses, services } = snapshot;
  const selected = devices.find((device) => device.name === chosen) ?? (wide.matches ? devices[0] : null);
  showCards(devices, selected);
  showInspector(selected, buses);
  showMachine(snapshot.machine);
  byId('empty').hidden = devices.length > 0 || snapshot.machine;
  setText(byId('summary'),
    `${devices.filter(isUp).length} of ${devices.length} ${devices.length === 1 ? 'panel' : 'panels'} up`);
  const rows = [
    ...buses.map((bus) => systemRow(bus, `bus ${bus.name}`)),
    ...services.map((service) => systemRow(service, service.name)),
  ];
  byId('system').hidden = rows.length === 0;
  render(byId('system').querySelector('ul'), rows, () => rows.map(([name, state, remark]) =>
    html('li', {}, html('b', {}, name), showState(html('span', { class: 'state' }), state), html('small', {}, remark))));
}

function systemRow(report, name) {
  return [name, report.state, report.state === 'ONLINE' && report.simulated ? 'simulated' : report.reason];
}

function showCards(devices, selected) {
  cards.forEach((card, name) => {
    if (!devices.some((device) => device.name === name)) {
      card.remove();
      cards.delete(name);
    }
  });
  // Cards that are there stay put, since moving one would take the focus from its keys.
  devices.reduceRight((next, device) => {
    if (!cards.has(device.name)) {
      cards.set(device.name, newCard(device.name));
      byId('panels').insertBefore(cards.get(device.name).element, next);
    }
    const card = cards.get(device.name);
    card.show(device, device === selected);
    return card.element;
  }, null);
}

function newCard(name) {
  const choose = (next) => {
    chosen = next;
    showSnapshot();
  };
  return new Card(name, {
    onToggle: () => choose(chosen === name && !wide.matches ? null : name),
    onUse: () => wide.matches && chosen !== name && choose(name),
  });
}

/** On a wide page the details stand beside the panels, and on a narrow one inside their card. */
function showInspector(device, buses) {
  inspector.hidden = !device;
  if (device) {
    const home = wide.matches ? document.querySelector('main') : cards.get(device.name).element;
    if (inspector.parentElement !== home) {
      home.append(inspector);
    }
    inspect(device, buses.find((bus) => bus.name === device.details.bus));
  }
}

async function connect() {
  byId('sign-in').hidden = true;
  showLink('connecting', 'Connecting', '');
  const { wasWrong } = await follow({ onEvent, onLost });
  showLink('locked', 'Locked', '');
  lockMachine();
  setText(byId('sign-in-fault'), wasWrong ? 'That token is wrong.' : '');
  byId('sign-in').hidden = false;
  byId('token').select();
}

byId('sign-in').addEventListener('submit', (event) => {
  event.preventDefault();
  setToken(byId('token').value);
  connect();
});
wide.addEventListener('change', () => snapshot && showSnapshot());
connect();
