const [back, slider, forward, place, main] = ['back', 'slider', 'forward', 'place', 'main'].map(id => document.getElementById(id));
const last = data.scenes.length;
const texts = new Map(data.scenes.flatMap(scene => scene.rows.map(row => [row.number, row.clause])));
function clausesBefore(step) {
  const numbers = new Set();
  for (const scene of data.scenes.slice(0, step)) {
    if (scene.is_input) numbers.clear();
    if (scene.is_partial) continue;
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
  if (scene.is_input) add(box, 'p', 'Each clause holds of every element. Axioms without such a name stay as they are.', 'dim');
  const drawings = add(box, 'div', '', 'drawings');
  for (const [name, premises, conclusion, idea] of scene.drawings) {
    const drawing = Object.assign(add(drawings, 'div', '', 'drawing'), {title: idea});
    const fraction = add(drawing, 'div', '', 'fraction');
    add(fraction, 'div', premises);
    add(fraction, 'div', conclusion);
    add(drawing, 'span', name, 'dim');
  }
  const columns = add(main, 'div', '', 'columns');
  if (!scene.is_input) {
    const before = column(columns, 'Clause set before the step');
    const marked = new Map(scene.premises);
    for (const number of clausesBefore(step)) {
      const leaves = marked.has(number);
      showClause(before, `${number}.`, marked.get(number) ?? texts.get(number), leaves ? 'leaves' : '', leaves ? 'premise' : '', scene.pivots);
    }
  }
  const derived = column(columns, scene.is_input ? 'Clause set' : scene.rows[0]?.branch ? 'Derived in this case' : 'Derived');
  if (!scene.rows.length) showClause(derived, '', scene.is_partial ? 'Each case follows as a step of its own.' : 'No clause.', '', 'dim');
  for (const row of scene.rows) {
    const kind = scene.added.includes(row.number) ? 'kept' : '';
    showClause(derived, `${row.number}.`, row.unsimplified || row.clause, row.reason, kind);
    if (row.unsimplified) showClause(derived, '=', row.clause, '', kind);
  }
  for (const remark of scene.remarks) add(main, 'p', remark);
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
  place.textContent = step === 0 ? 'Input' : step === last ? 'Result' : `${step} of ${last - 1}`;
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
