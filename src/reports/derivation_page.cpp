/// The page on which one steps through a derivation. It replays the changes to get the clause set of each step.
#include "src/reports/derivation.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

constexpr std::string_view stepping_style = R"(
nav { display: flex; gap: .6rem; align-items: center; position: sticky; top: 0; background: var(--paper); padding: .5rem 0; }
nav input { flex: 1; padding: 0; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(22rem, 1fr)); gap: 0 2rem; }
table { border-collapse: collapse; width: 100%; font-size: 1.05rem; }
td { padding: .2rem .5rem; vertical-align: top; }
td:first-child { color: var(--dim); text-align: right; width: 2.5rem; white-space: nowrap; }
td:nth-child(3) { color: var(--dim); font-size: .85rem; text-align: right; overflow-wrap: normal; }
.premise, .kept { background: var(--box); }
.premise td:first-child { border-left: 3px solid var(--bad); }
.kept td:first-child { border-left: 3px solid var(--good); }
.branch td:nth-child(2) { padding-left: 1.5rem; }
.case td { color: var(--accent); text-align: left; }
.setback { color: var(--bad); }
mark { background: none; font-weight: bold; color: var(--good); }
mark.negative { color: var(--bad); }
)";

constexpr std::string_view stepping_script = R"js(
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
)js";

void write_scene(Json& json, const Narrative::Scene& scene) {
  json.object().field("heading", scene.heading).field("condition", scene.condition);
  json.key("setbacks")
      .list(scene.setbacks)
      .key("pivots")
      .list(scene.pivots)
      .key("added")
      .list(scene.added)
      .key("premises")
      .array();
  for (const auto& [number, clause] : scene.premises) json.array().value(number).value(clause).end();
  json.end().key("rows").array();
  for (const Narrative::Row& row : scene.rows) {
    json.object()
        .field("number", row.number)
        .field("clause", row.clause)
        .field("reason", row.reason)
        .field("branch", row.branch)
        .end();
  }
  json.end().end();
}

}  // namespace

void write_derivation_page(const Narrative& narrative, Output& out) {
  html::begin_page(out, narrative.title, stepping_style);
  out << R"(<nav><button id="back">← Back</button><button id="forward">Forward →</button>
<input id="slider" type="range" min="0" aria-label="Step"><span id="place"></span></nav>
<main id="main"></main>
<p class="dim">⊕ marks a positive occurrence of the pivot, and ⊖ a negative one. Clauses with a red edge leave the set,
and those with a green edge enter it. The arrow keys step too.</p>
)";
  html::begin_data(out);
  Json json(out, Json::Layout::OneLine);
  json.object().key("outcome").list(narrative.outcome).key("result").list(narrative.result).key("scenes").array();
  for (const Narrative::Scene& scene : narrative.scenes) write_scene(json, scene);
  json.end().end();
  html::end_with_script(out, stepping_script);
}

}  // namespace elide
