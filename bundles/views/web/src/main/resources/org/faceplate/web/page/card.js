// One device: its name and state, and its front with glass, outputs and keys.

import { html, isUp, render, setText, showState } from './dom.js';
import { GlassView, describe } from './glass.js';
import { KeypadView } from './keypad.js';

/** For how long after a key the glass is read out, and a failed press is shown. */
const AFTERMATH_MS = 3000;

export class Card {
  #glass = new GlassView();
  #keypad = new KeypadView({ onUse: () => this.#used(), onFault: (why) => this.#failed(why) });
  #state = html('span', { class: 'state' });
  #origin = html('span', { class: 'origin' });
  #reason = html('p', { class: 'reason' });
  #fault = html('p', { class: 'reason', role: 'alert' });
  #outputs = html('ul', { class: 'outputs', 'aria-label': 'Outputs' });
  #hint = html('p', { class: 'hint' });
  #details;
  #onUse;
  #usedAt = -Infinity;
  #faultTimer;

  constructor(name, { onToggle, onUse }) {
    this.#onUse = onUse;
    this.#details = html('button',
      { type: 'button', class: 'details', 'aria-controls': 'inspector', 'aria-label': `Details of ${name}` },
      'Details');
    this.#details.addEventListener('click', onToggle);
    this.element = html('article', { class: 'card', 'data-device': name, 'aria-label': name },
      html('header', {}, html('h2', {}, name), this.#origin, this.#state),
      html('div', { class: 'front' }, this.#glass.element, this.#keypad.element),
      this.#reason,
      this.#fault,
      html('footer', {}, this.#outputs, this.#hint, this.#details));
    this.showGlass(null);
  }

  show(device, selected) {
    showState(this.#state, device.state);
    setText(this.#origin, [device.details.chip, device.simulated && 'simulated'].filter(Boolean).join(' · '));
    setText(this.#reason, device.state === 'ONLINE' ? '' : device.reason);
    setText(this.#hint, hintFor(device));
    this.#keypad.show(device);
    this.#details.setAttribute('aria-expanded', selected);
    this.element.classList.toggle('selected', selected);
  }

  showGlass(glass) {
    this.#glass.show(glass);
    render(this.#outputs, Object.entries(glass?.outputs ?? {}), (outputs) => outputs.map(([name, high]) =>
      html('li', { class: high ? 'high' : '' }, name, html('span', { class: 'unseen' }, high ? ' on' : ' off'))));
    if (performance.now() - this.#usedAt < AFTERMATH_MS) {
      setText(document.getElementById('announcer'), describe(glass));
    }
  }

  remove() {
    this.#keypad.release();
    this.element.remove();
  }

  #used() {
    this.#usedAt = performance.now();
    this.#onUse();
  }

  #failed(why) {
    setText(this.#fault, `The key was not pressed: ${why}`);
    clearTimeout(this.#faultTimer);
    this.#faultTimer = setTimeout(() => setText(this.#fault, ''), AFTERMATH_MS);
  }
}

function hintFor(device) {
  if (device.keysLocked) {
    return 'Keys are locked';
  }
  return isUp(device) && !device.simulated ? 'As last sent. Keys work only on the panel.' : '';
}
