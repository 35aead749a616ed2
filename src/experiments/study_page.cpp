/// The page of an experiment. Its script draws the plots, so that the reader can choose what to compare.
#include <fmt/format.h>

#include "src/experiments/tables.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

constexpr std::string_view study_style = R"(
.wide { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap; font-size: .9rem; }
th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--line); text-align: left; }
th { white-space: normal; overflow-wrap: normal; vertical-align: bottom; }
.number { text-align: right; }
.plot { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
svg { width: 40rem; max-width: 100%; font-size: 12px; }
svg text { fill: var(--dim); }
svg .grid { stroke: var(--line); }
label { display: block; }
select { font: inherit; max-width: 20rem; }
summary { cursor: pointer; margin: .6rem 0; }
)";

constexpr std::string_view study_script = R"js(
const [width, height, left, bottom, edge] = [640, 420, 62, 44, 14];
const byId = id => document.getElementById(id);
const colour = number => `hsl(${number * 137.5 + 210}, 65%, ${number % 2 ? 55 : 42}%)`;
function draw(parent, tag, attributes, text = '') {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}
function logarithmic(values) {
  const floor = 1e-4;
  const powers = values.map(value => Math.log10(Math.max(value, floor)));
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b), 0));
  const high = Math.floor(powers.reduce((a, b) => Math.max(a, b), low)) + 1;
  return {ticks: Array.from({length: high - low + 1}, (_, at) => +`1e${low + at}`), top: 10 ** high,
          share: value => (Math.log10(Math.max(value, floor)) - low) / (high - low)};
}
function linear(most) {
  const step = [1, 2, 5, 10].map(factor => factor * 10 ** Math.max(0, Math.floor(Math.log10(most / 8)))).find(step => most / step <= 8);
  const count = Math.ceil(most / step);
  return {ticks: Array.from({length: count + 1}, (_, at) => at * step), share: value => value / (count * step)};
}
function frame(svg, across, up, acrossTitle, upTitle) {
  const x = value => left + across.share(value) * (width - left - edge);
  const y = value => height - bottom - up.share(value) * (height - bottom - edge);
  svg.replaceChildren();
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  for (const tick of across.ticks) {
    draw(svg, 'line', {x1: x(tick), x2: x(tick), y1: edge, y2: height - bottom, class: 'grid'});
    draw(svg, 'text', {x: x(tick), y: height - bottom + 16, 'text-anchor': 'middle'}, tick);
  }
  for (const tick of up.ticks) {
    draw(svg, 'line', {x1: left, x2: width - edge, y1: y(tick), y2: y(tick), class: 'grid'});
    draw(svg, 'text', {x: left - 6, y: y(tick) + 4, 'text-anchor': 'end'}, tick);
  }
  draw(svg, 'text', {x: (width + left) / 2, y: height - 6, 'text-anchor': 'middle'}, acrossTitle);
  draw(svg, 'text', {transform: `translate(12 ${(height - bottom) / 2}) rotate(-90)`, 'text-anchor': 'middle'}, upTitle);
  return [x, y];
}
const solvedOf = (series, measure) => series.runs.filter(run => run.solved).map(run => run[measure]);
function cactus() {
  const times = data.map(series => solvedOf(series, 'seconds').sort((a, b) => a - b));
  const [x, y] = frame(byId('cactus'), linear(Math.max(1, ...times.map(list => list.length))), logarithmic(times.flat()), 'Runs solved', 'Seconds for each');
  const lines = times.map((list, number) => draw(byId('cactus'), 'polyline', {points: list.map((time, at) => `${x(at + 1)},${y(time)}`).join(' '), fill: 'none', stroke: colour(number), 'stroke-width': 2}));
  data.forEach((series, number) => {
    const label = add(byId('legend'), 'label');
    const box = Object.assign(add(label, 'input'), {type: 'checkbox', checked: true});
    box.onchange = () => lines[number].style.display = box.checked ? '' : 'none';
    add(label, 'span', ` ${series.name} (${times[number].length})`).style.color = colour(number);
  });
}
function scatter() {
  const [one, other] = ['across', 'up'].map(id => data[byId(id).value]);
  const measure = byId('measure').value;
  const scale = logarithmic([...solvedOf(one, measure), ...solvedOf(other, measure)]);
  const [x, y] = frame(byId('scatter'), scale, scale, one.name, other.name);
  draw(byId('scatter'), 'line', {x1: left, y1: height - bottom, x2: width - edge, y2: edge, stroke: 'gray', 'stroke-dasharray': 4});
  const partners = new Map(other.runs.map(run => [run.problem, run]));
  const value = run => run.solved ? run[measure] : scale.top;
  for (const run of one.runs.filter(run => partners.has(run.problem))) {
    const partner = partners.get(run.problem);
    const dot = draw(byId('scatter'), 'circle', {cx: x(value(run)), cy: y(value(partner)), r: 3.5, opacity: .6, fill: run.solved && partner.solved ? 'var(--accent)' : 'var(--bad)'});
    draw(dot, 'title', {}, `${run.problem}: ${[run, partner].map(side => side.solved ? side[measure] : 'not solved').join(' and ')}`);
  }
}
if (data.length) {
  for (const id of ['across', 'up']) data.forEach((series, number) => add(byId(id), 'option', series.name).value = number);
  byId('up').value = Math.min(1, data.length - 1);
  for (const id of ['across', 'up', 'measure']) byId(id).onchange = scatter;
  cactus();
  scatter();
}
)js";

constexpr std::string_view plots = R"(<h2>Cactus plot</h2>
<p class="dim">How many runs were solved within a time. Further right and lower is better.</p>
<div class="plot"><svg id="cactus" role="img" aria-label="Cactus plot"></svg><div id="legend"></div></div>
<h2>Scatter plot</h2>
<p class="dim">Each dot is one problem under two configurations. A run that was not solved is red, on the far edge.</p>
<div class="plot"><svg id="scatter" role="img" aria-label="Scatter plot"></svg><div>
<label>Across <select id="across"></select></label>
<label>Up <select id="up"></select></label>
<label>Measure <select id="measure"><option>seconds<option>growth</select></label></div></div>
)";

}  // namespace

void write_study_page(const Study& study, Output& out) {
  html::begin_page(out, "Experiment on elimination orders", study_style);
  out << "<p>" << html::text(study.common) << "</p>\n";
  write_table_html(summary_table(study, false), out);
  out << "<details><summary>By the number of axioms</summary>\n";
  write_table_html(summary_table(study, true), out);
  html::begin_data(out << "</details>\n" << plots);
  Json json(out, Json::Layout::OneLine);
  json.array();
  for (const Series& series : study.series) {
    std::string name;
    for (std::size_t at = 0; at < series.cells.size(); ++at) {
      if (series.cells[at] != "none") {
        name += (name.empty() ? "" : ", ") +
                (study.columns[at] == "Without" ? "without " + series.cells[at] : series.cells[at]);
      }
    }
    json.object().field("name", name).key("runs").array();
    for (const Record* run : series.runs) {
      json.object()
          .field("problem", fmt::format("{}, seed {}", run->setting.input, run->setting.seed))
          .field("solved", run->outcome == RunOutcome::Solved);
      json.field("seconds", run->seconds)
          .field("growth",
                 static_cast<double>(run->size_out) / static_cast<double>(std::max<std::uint64_t>(run->size_in, 1)))
          .end();
    }
    json.end().end();
  }
  json.end();
  html::end_with_script(out, study_script);
}

}  // namespace elide
