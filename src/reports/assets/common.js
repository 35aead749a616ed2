'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
function add(parent, tag, text = '', kind = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  if (kind) element.className = kind;
  return element;
}
