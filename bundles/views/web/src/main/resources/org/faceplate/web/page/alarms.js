// The list of alarms, and their count at the top of the page.

import { html, render, setText, showState } from './dom.js';
import { Poll } from './poll.js';

const MOST = 500;

const section = document.getElementById('alarms');
const banner = document.getElementById('alarm-count');

export const alarms = new Poll(() => `alarms?limit=${MOST}`, show, lose);

function show({ alarms: shown, totals }) {
  const counts = Object.entries(totals).filter(([, count]) => count > 0);
  const more = counts.reduce((sum, [, count]) => sum + count, 0) - shown.length;
  const waiting = totals.UNACKNOWLEDGED + totals.RETURNED;
  showRows(shown);
  setText(section.querySelector('.totals'), counts.map(([state, count]) => `${count} ${state.toLowerCase()}`).join(' · '));
  setText(section.querySelector('.fault'), '');
  setText(section.querySelector('.none'),
    more > 0 ? `${more} less urgent alarms are not shown.` : shown.length > 0 ? '' : 'There are no alarms.');
  setText(banner, waiting > 0 ? `${waiting} ${waiting === 1 ? 'alarm' : 'alarms'}` : '');
}

function lose(why) {
  showRows([]);
  setText(section.querySelector('.totals'), '');
  setText(section.querySelector('.none'), '');
  setText(section.querySelector('.fault'), why && `No state is known: ${why}.`);
  setText(banner, why && 'Alarms unknown');
}

function showRows(shown) {
  render(section.querySelector('ul'), shown, () => shown.map((alarm) => {
    const remarks = [
      alarm.name,
      alarm.priority.toLowerCase(),
      alarm.silenced && ['UNACKNOWLEDGED', 'RETURNED'].includes(alarm.state) && 'silenced',
      alarm.unknown && 'condition unknown',
    ];
    return html('li', { 'data-alarm': alarm.name, class: alarm.unknown ? 'unknown' : '' },
      html('b', {}, alarm.text),
      html('small', {}, remarks.filter(Boolean).join(' · ')),
      showState(html('span', { class: 'state' }), alarm.state));
  }));
}
