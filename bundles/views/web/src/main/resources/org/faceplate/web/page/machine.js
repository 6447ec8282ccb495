// Tags, alarms and the journal. They appear once the gateway has any, and then stay, so that a part
// that stops is seen to be missing.

import { alarms } from './alarms.js';
import { journal } from './journal.js';
import { tags } from './tags.js';

const element = document.getElementById('machine');
let wanted = false;
let running = false;

/** @param {boolean} present whether the gateway has any of them now */
export function showMachine(present) {
  element.hidden &&= !present;
  wanted = !element.hidden;
  follow();
}

export function lockMachine() {
  wanted = false;
  follow();
}

/** A hidden tab's timers are slowed, so it keeps no values that it would show on its return. */
function follow() {
  if (running !== (wanted && !document.hidden)) {
    running = !running;
    [tags, alarms, journal].forEach((part) => (running ? part.start() : part.stop()));
  }
}

document.addEventListener('visibilitychange', follow);
