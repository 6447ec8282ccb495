// Everything on the page is built through these, so that no text is ever parsed as markup.

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Leaves equal text alone, which keeps a selection and keeps a screen reader quiet. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

const rendered = new WeakMap();

/** Builds an element's children anew, unless they were last built from equal data. */
export function render(element, data, build) {
  const key = JSON.stringify(data);
  if (rendered.get(element) !== key) {
    rendered.set(element, key);
    element.replaceChildren(...build(data));
  }
}

export function showState(element, state) {
  element.dataset.state = state;
  setText(element, state[0] + state.slice(1).toLowerCase());
  return element;
}

export function isUp(report) {
  return report.state === 'ONLINE' || report.state === 'DEGRADED';
}

function fill(element, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}
