// The table of tags: one page of them at a time, and the details of one.

import { html, render, setText, showState } from './dom.js';
import { Poll } from './poll.js';

const PAGE = 50;
const DASHES = '– – –';

const section = document.getElementById('tags');
const find = section.querySelector('input');
const quality = section.querySelector('select');
const body = section.querySelector('tbody');
const [previous, next] = section.querySelectorAll(/** @type {'button'} */ ('nav button'));
const facts = html('dl', { class: 'facts' });
const detailRow = html('tr', { class: 'opened' }, html('td', { colspan: '4' }, facts));

let rows = new Map();
let offset = 0;
let opened = null;

const list = new Poll(
  () => `tags?${new URLSearchParams({ find: find.value, quality: quality.value, offset: `${offset}`, limit: `${PAGE}` })}`,
  showList,
  loseList);
const details = new Poll(
  () => `tags/${encodeURIComponent(opened)}`,
  (tag) => showFacts(Object.entries(tag.details)),
  () => showFacts([]));

export const tags = {
  start() {
    list.start();
    if (opened !== null) {
      details.start();
    }
  },
  stop() {
    list.stop();
    details.stop();
  },
};

function showList({ tags: shown, found, totals }) {
  if (offset > 0 && offset >= found) {
    turnTo(Math.max(0, Math.ceil(found / PAGE) - 1) * PAGE);
    return;
  }
  // Rows stay while their tags do, which keeps the focus and a selection.
  if (shown.map((tag) => tag.name).join('\n') !== [...rows.keys()].join('\n')) {
    rows = new Map(shown.map(({ name }) => [name, rows.get(name) ?? newRow(name)]));
    body.replaceChildren(...[...rows.values()].map((row) => row.element));
    open(rows.has(opened) ? opened : null);
  }
  shown.forEach((tag) => {
    // A source that is down gives all its tags one long reason.
    const first = tag.reason ? shown.find((other) => other.reason === tag.reason) : tag;
    const row = rows.get(tag.name);
    setText(row.value, tag.quality === 'GOOD' ? `${tag.text} ${tag.unit}`.trimEnd() : DASHES);
    showState(row.quality, tag.quality);
    setText(row.source, tag.source ?? 'kept');
    setText(row.reason, first === tag ? tag.reason : `as for ${first.name}`);
  });
  const counts = Object.entries(totals).filter(([, count]) => count > 0);
  setText(section.querySelector('.totals'), counts.map(([name, count]) => `${count} ${name.toLowerCase()}`).join(' · '));
  setText(section.querySelector('.fault'), '');
  setText(section.querySelector('.none'), found > 0 ? '' : counts.length > 0 ? 'No tag matches.' : 'There are no tags.');
  section.querySelector('nav').hidden = found <= PAGE;
  setText(section.querySelector('nav span'), `${offset + 1} to ${offset + shown.length} of ${found}`);
  previous.disabled = offset === 0;
  next.disabled = offset + PAGE >= found;
}

function loseList(why) {
  rows.forEach((row) => {
    setText(row.value, DASHES);
    showState(row.quality, 'UNKNOWN');
    setText(row.reason, '');
  });
  setText(section.querySelector('.totals'), '');
  setText(section.querySelector('.none'), '');
  setText(section.querySelector('.fault'), why && `No value is known: ${why}.`);
}

function newRow(name) {
  const button = html('button', { type: 'button', 'aria-expanded': 'false' }, name);
  button.addEventListener('click', () => open(opened === name ? null : name));
  const value = html('td', { class: 'value' });
  const state = html('span', { class: 'state' });
  const reason = html('small');
  const source = html('td', { class: 'source' });
  const element = html('tr', { 'data-tag': name },
    html('th', { scope: 'row' }, button), value, html('td', {}, state, reason), source);
  return { element, button, value, quality: state, reason, source };
}

function open(name) {
  opened = name;
  rows.forEach((row, other) => row.button.setAttribute('aria-expanded', other === name));
  details.stop();
  detailRow.remove();
  if (name !== null) {
    rows.get(name).element.after(detailRow);
    details.start();
  }
}

function showFacts(entries) {
  render(facts, entries, () => entries.map(([key, value]) => html('div', {}, html('dt', {}, key), html('dd', {}, value))));
}

function turnTo(first) {
  offset = Math.max(0, first);
  list.start();
}

find.addEventListener('input', () => turnTo(0));
quality.addEventListener('change', () => turnTo(0));
previous.addEventListener('click', () => turnTo(offset - PAGE));
next.addEventListener('click', () => turnTo(offset + PAGE));
