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
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b), powers[0] ?? 0));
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
// The file has no style sheet, so it gets colours for white paper, and the legend as a part of the drawing.
function offerFile(id, legend = []) {
  const svg = byId(id).cloneNode(true);
  const fullHeight = height + 16 * legend.length + (legend.length ? 8 : 0);
  for (const [name, value] of Object.entries({viewBox: `0 0 ${width} ${fullHeight}`, width, height: fullHeight, 'font-family': 'sans-serif', 'font-size': 12})) svg.setAttribute(name, value);
  for (const line of svg.querySelectorAll('.grid')) line.setAttribute('stroke', '#d1d9e0');
  for (const dot of svg.querySelectorAll('circle')) dot.setAttribute('fill', dot.getAttribute('fill') === 'var(--bad)' ? '#c4262e' : '#0a5cc2');
  legend.forEach(([name, fill], at) => draw(svg, 'text', {x: left, y: height + 16 * (at + 1), fill}, name));
  byId(`${id}-file`).href = 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(svg));
}
const solvedOf = (series, measure) => series.runs.filter(run => run.solved && run[measure] !== null).map(run => run[measure]);
function cactus() {
  const times = data.map(series => solvedOf(series, 'seconds').sort((a, b) => a - b));
  const [x, y] = frame(byId('cactus'), linear(Math.max(1, ...times.map(list => list.length))), logarithmic(times.flat()), 'Runs solved', 'Seconds for each');
  const lines = times.map((list, number) => draw(byId('cactus'), 'polyline', {points: list.map((time, at) => `${x(at + 1)},${y(time)}`).join(' '), fill: 'none', stroke: colour(number), 'stroke-width': 2}));
  const offer = () => offerFile('cactus', data.map((series, number) => [series.name, colour(number)]).filter((_, number) => lines[number].style.display !== 'none'));
  data.forEach((series, number) => {
    const label = add(byId('legend'), 'label');
    const box = Object.assign(add(label, 'input'), {type: 'checkbox', checked: true});
    box.onchange = () => {
      lines[number].style.display = box.checked ? '' : 'none';
      offer();
    };
    add(label, 'span', ` ${series.name} (${times[number].length})`).style.color = colour(number);
  });
  offer();
}
function scatter() {
  const [one, other] = ['across', 'up'].map(id => data[byId(id).value]);
  const measure = byId('measure').value;
  const scale = logarithmic([...solvedOf(one, measure), ...solvedOf(other, measure)]);
  const [x, y] = frame(byId('scatter'), scale, scale, `${one.name}: ${measure}`, `${other.name}: ${measure}`);
  draw(byId('scatter'), 'line', {x1: left, y1: height - bottom, x2: width - edge, y2: edge, stroke: 'gray', 'stroke-dasharray': 4});
  const partners = new Map(other.runs.map(run => [run.problem, run]));
  const value = run => run.solved ? run[measure] : scale.top;
  for (const run of one.runs.filter(run => partners.has(run.problem))) {
    const partner = partners.get(run.problem);
    if ([run, partner].some(side => side.solved && side[measure] === null)) continue;
    const dot = draw(byId('scatter'), 'circle', {cx: x(value(run)), cy: y(value(partner)), r: 3.5, opacity: .6, fill: run.solved && partner.solved ? 'var(--accent)' : 'var(--bad)'});
    draw(dot, 'title', {}, `${run.problem}: ${[run, partner].map(side => side.solved ? side[measure] : 'not solved').join(' and ')}`);
  }
  offerFile('scatter', [['● Solved by both', '#0a5cc2'], ['● Not solved by one or both, and drawn at the end of that axis', '#c4262e']]);
}
if (data.length) {
  for (const id of ['across', 'up']) data.forEach((series, number) => add(byId(id), 'option', series.name).value = number);
  byId('up').value = Math.min(1, data.length - 1);
  for (const id of ['across', 'up', 'measure']) byId(id).onchange = scatter;
  cactus();
  scatter();
}
