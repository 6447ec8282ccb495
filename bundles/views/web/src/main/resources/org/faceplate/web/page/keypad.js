// A device's keys, placed as in its matrix. On a simulated one they are held like real keys.

import { html, isUp, render } from './dom.js';
import { setKey } from './gateway.js';

/** The gateway lets a key go after three seconds without word from the page. */
const RENEW_MS = 800;
const UNNAMED = /^KD\d+$/;

const held = new Set();
const releaseAll = () => held.forEach((button) => button.release());
addEventListener('blur', releaseAll);
addEventListener('pagehide', releaseAll);

export class KeypadView {
  element = html('div', { class: 'keypad', role: 'group', 'aria-label': 'Keys' });
  #buttons = [];
  #listener;

  /** The listener's onUse and onFault hear of each press and of each that failed. */
  constructor(listener) {
    this.#listener = listener;
  }

  show(device) {
    const named = device.keys.filter((key) => !UNNAMED.test(key.name));
    const keys = named.length > 0 ? named : device.keys;
    // The keys stay in place while their driver is being replaced.
    if (keys.length > 0 || isUp(device)) {
      render(this.element, keys.map(({ down, ...place }) => place), (places) => this.#build(device.name, places));
    }
    this.#buttons.forEach((button, i) => button.show(device.simulated, keys[i]?.down ?? false));
  }

  release() {
    this.#buttons.forEach((button) => button.release());
  }

  #build(device, places) {
    this.release();
    const used = (axis) => [...new Set(places.map((place) => place[axis]))].sort((a, b) => a - b);
    const [rows, columns] = [used('row'), used('column')];
    this.#buttons = places.map((place) => new KeyButton(device, place, this.#listener));
    return this.#buttons.map(({ element }, i) => {
      element.style.gridArea = `${rows.indexOf(places[i].row) + 1} / ${columns.indexOf(places[i].column) + 1}`;
      return element;
    });
  }
}

class KeyButton {
  #send;
  #listener;
  #renewal;
  #pending = 0;
  #lastRequest = Promise.resolve();

  constructor(device, key, listener) {
    this.element = html('button', { type: 'button', class: 'key' }, key.name);
    this.#send = (down) => setKey(device, key, down);
    this.#listener = listener;
    const on = (types, handle) => types.forEach((type) => this.element.addEventListener(type, handle));
    const isPressKey = (event) => event.key === ' ' || event.key === 'Enter';
    on(['pointerdown'], (event) => {
      if (event.button === 0) {
        this.element.setPointerCapture(event.pointerId);
        this.hold();
      }
    });
    on(['pointerup', 'pointercancel', 'lostpointercapture'], () => this.release());
    on(['keydown', 'keyup'], (event) => {
      if (isPressKey(event)) {
        event.preventDefault();
        this[event.type === 'keydown' ? 'hold' : 'release']();
      }
    });
    on(['blur'], () => this.element.matches(':active') || this.release());
    // A screen reader sends a click with no pointer and no key.
    on(['click'], (event) => {
      if (event.detail === 0 && this.#pending === 0 && !held.has(this)) {
        this.hold();
        this.release();
      }
    });
    on(['contextmenu'], (event) => event.preventDefault());
  }

  show(enabled, down) {
    this.element.setAttribute('aria-disabled', !enabled);
    this.element.classList.toggle('down', down);
    if (!enabled) {
      this.release();
    }
  }

  hold() {
    if (!held.has(this) && this.element.getAttribute('aria-disabled') === 'false') {
      held.add(this);
      this.element.classList.add('held');
      this.#request(true);
      this.#renewal = setInterval(() => this.#pending === 0 && this.#request(true), RENEW_MS);
    }
  }

  release() {
    if (held.delete(this)) {
      clearInterval(this.#renewal);
      this.element.classList.remove('held');
      this.#request(false);
    }
  }

  /** One request at a time, so that a release never overtakes its press. */
  #request(down) {
    this.#pending++;
    this.#listener.onUse();
    this.#lastRequest = this.#lastRequest
      .then(() => this.#send(down))
      .catch((error) => down && this.#listener.onFault(error.message))
      .finally(() => this.#pending--);
  }
}
