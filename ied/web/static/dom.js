// Builds and patches the document. Text only ever becomes a text node, so no name can be markup.

export const $ = (id) => document.getElementById(id);

function maker(namespace) {
  return (selector, ...children) => {
    const [tag, ...classes] = selector.split(".");
    const node = document.createElementNS(namespace, tag);
    const attributes = children[0]?.constructor === Object ? children.shift() : {};
    if (classes.some(Boolean)) node.setAttribute("class", classes.join(" "));
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined && value !== null) node.setAttribute(name, value);
    }
    node.append(...present(children));
    return node;
  };
}

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export const h = maker("http://www.w3.org/1999/xhtml");
export const s = maker("http://www.w3.org/2000/svg");

// Changes only what differs, which keeps the focus, the scroll position and any selected text.
export function show(id, ...children) {
  patch($(id), [...h("div", children).childNodes]);
}

function patch(parent, wanted) {
  wanted.forEach((node, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old.isEqualNode(node)) return;
    else if (node.nodeType === Node.TEXT_NODE) old.data = node.data;
    else {
      for (const name of old.getAttributeNames()) if (!node.hasAttribute(name)) old.removeAttribute(name);
      for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
      patch(old, [...node.childNodes]);
    }
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

export const note = (text) => h("p.note", text);

export function choices(name, options, chosen) {
  return options.map((value) => h("button", { "data-choose": name, value, "aria-pressed": value === chosen }, value));
}

export const NONE = "–";

export function fixed(value, digits = 0) {
  if (!Number.isFinite(value)) return NONE;
  const text = value.toFixed(digits);
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

export function clock(milliseconds, digits = 4) {
  const fraction = String(Math.floor((milliseconds % 1000) * 10 ** (digits - 3))).padStart(digits, "0");
  return new Date(Math.floor(milliseconds)).toISOString().slice(11, 19) + (digits ? `.${fraction}` : "");
}

// The least of 1, 2 or 5 times a power of ten that is no less than the value.
export function round(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 2, 5, 10].find((step) => step * power >= value);
}
