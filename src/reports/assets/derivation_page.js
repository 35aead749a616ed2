const [back, slider, forward, place, main] = ['back', 'slider', 'forward', 'place', 'main'].map(id => document.getElementById(id));
const last = data.scenes.length;
const texts = new Map(data.scenes.flatMap(scene => scene.rows.map(row => [row.number, row.clause])));
function clausesBefore(step) {
  const numbers = new Set();
  for (const scene of data.scenes.slice(0, step)) {
    for (const [number] of scene.premises) numbers.delete(number);
    for (const number of scene.added) numbers.add(number);
  }
  return [...numbers];
}
function showClause(table, number, text, reason, kind, pivots = []) {
  const row = add(table, 'tr', '', kind);
  add(row, 'td', number);
  const cell = add(row, 'td');
  const pieces = text.split(/([⊕⊖]+)/);
  for (let at = 0; at < pieces.length; at += 2) {
    const sign = pieces[at + 1] ?? '';
    const pivot = (sign && pivots.find(name => pieces[at].endsWith(name))) || '';
    cell.append(pieces[at].slice(0, pieces[at].length - pivot.length));
    if (sign) add(cell, 'mark', pivot + sign, sign === '⊖' ? 'negative' : '');
  }
  add(row, 'td', reason);
}
function column(parent, title) {
  const element = add(parent, 'div');
  add(element, 'h2', title);
  return add(element, 'table');
}
function showScene(step) {
  const scene = data.scenes[step];
  const box = add(main, 'div', '', 'box');
  for (const setback of scene.setbacks) add(box, 'p', setback, 'setback');
  add(add(box, 'p'), 'b', scene.heading);
  if (scene.condition) add(box, 'p', `Side condition: ${scene.condition}.`);
  if (step === 0) add(box, 'p', 'Each clause holds of every element. Axioms without such a name stay as they are.', 'dim');
  const columns = add(main, 'div', '', 'columns');
  if (step > 0) {
    const before = column(columns, 'Clause set before the step');
    const marked = new Map(scene.premises);
    for (const number of clausesBefore(step)) {
      const leaves = marked.has(number);
      showClause(before, `${number}.`, marked.get(number) ?? texts.get(number), leaves ? 'leaves' : '', leaves ? 'premise' : '', scene.pivots);
    }
  }
  const derived = column(columns, step > 0 ? 'Derived' : 'Clause set');
  let branch = 0;
  for (const row of scene.rows) {
    if (row.branch !== branch) add(add(derived, 'tr', '', 'case'), 'td', row.branch ? `Case ${row.branch}` : 'In all cases').colSpan = 3;
    branch = row.branch;
    showClause(derived, `${row.number}.`, row.clause, row.reason, scene.added.includes(row.number) ? 'kept' : branch ? 'branch' : '');
  }
}
function showResult() {
  const box = add(main, 'div', '', 'box');
  for (const line of data.outcome) add(box, 'p', line);
  const columns = add(main, 'div', '', 'columns');
  const clauses = column(columns, 'Clause set');
  for (const number of clausesBefore(last)) showClause(clauses, `${number}.`, texts.get(number), '', '');
  const axioms = column(columns, 'Result');
  for (const axiom of data.result) showClause(axioms, '', axiom, '', '');
}
function go(wanted) {
  const step = Math.max(0, Math.min(last, wanted || 0));
  slider.value = step;
  back.disabled = step === 0;
  forward.disabled = step === last;
  place.textContent = step === 0 ? 'Input' : step === last ? 'Result' : `Step ${step} of ${last - 1}`;
  main.replaceChildren();
  step === last ? showResult() : showScene(step);
}
slider.max = last;
slider.oninput = () => go(+slider.value);
back.onclick = () => go(+slider.value - 1);
forward.onclick = () => go(+slider.value + 1);
document.onkeydown = event => {
  if (event.target !== slider) ({ArrowLeft: back, ArrowRight: forward})[event.key]?.click();
};
(window.onhashchange = () => go(+location.hash.slice(1)))();
