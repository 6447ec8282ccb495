// The journal's latest records, and the download of all of it.

import { html, render, setText } from './dom.js';
import { get } from './gateway.js';
import { Poll } from './poll.js';

const LATEST = 100;
const DOWNLOAD_MS = 60_000;

const section = document.getElementById('journal');

export const journal = new Poll(
  () => `journal?limit=${LATEST}`,
  ({ records }) => show(records, '', records.length > 0 ? '' : 'Nothing has happened yet.'),
  (why) => show([], why && `No record is known: ${why}.`, ''));

function show(records, fault, remark) {
  render(section.querySelector('ol'), records, () => [...records].reverse().map((record) =>
    html('li', { 'data-event': record.event },
      html('time', { datetime: record.time, title: `Record ${record.sequence}` }, localTime(record.time)),
      html('b', {}, record.subject),
      html('span', {}, html('i', {}, record.event.toLowerCase()), ' ', describe(record)))));
  setText(section.querySelector('.fault'), fault);
  setText(section.querySelector('.none'), remark);
}

function describe({ event, details }) {
  const [before, after, ...reason] = details;
  return ['WRITTEN', 'REFUSED', 'UNKNOWN'].includes(event) && after !== undefined
    ? [`${before} → ${after}`, ...reason].join(': ')
    : details.join(' ');
}

function localTime(time) {
  const date = new Date(time);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 19).replace('T', ' ');
}

/** A plain link could not send the token. */
async function download() {
  const fault = section.querySelector('.download-fault');
  setText(fault, '');
  try {
    const href = URL.createObjectURL(await (await get('journal.csv', DOWNLOAD_MS)).blob());
    html('a', { href, download: 'journal.csv' }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  } catch (error) {
    setText(fault, `The journal was not downloaded: ${error.status ? error.message : 'the gateway does not answer'}.`);
  }
}

section.querySelector('button').addEventListener('click', download);
