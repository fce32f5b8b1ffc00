// Adds zoom, a measuring cursor and saving to the diagrams. The page is complete without it.
'use strict';

const TICK_GAP = 64;
const SNAP = 8;
const NARROW = 700;
const TITLE = 34;
const KEY = 24;

function add(parent, tag, text, attributes = {}) {
  const child = document.createElementNS(parent.namespaceURI, tag);
  child.textContent = text;
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  return parent.appendChild(child);
}

function button(parent, text, label, action) {
  add(parent, 'button', text, {type: 'button', 'aria-label': label}).onclick = action;
}

function save(svg, name) {
  const file = new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'});
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name.replace(/[^\w.-]+/g, '-') + '.svg';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const nanos = ps => String(Math.round(ps) / 1000);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const number = (element, name) => Number(element.getAttribute(name));

// A timing diagram as gluesim drew it. In its plot an absolute x is a time, and a relative one a size.
class Drawing {
  constructor(svg) {
    this.svg = svg;
    const plot = svg.querySelector('.plot');
    const ticks = plot.querySelector('.ticks').dataset;
    this.width = number(svg, 'width');
    this.left = number(plot, 'x');
    this.margin = this.width - this.left - number(plot, 'width');
    this.home = {start: Number(ticks.start), end: Number(ticks.end)};
    const scale = (this.home.end - this.home.start) / number(plot, 'width');
    this.time = x => this.home.start + (x - this.left) * scale;
    this.edges = JSON.parse(plot.dataset.edges);
    this.extent = {
      start: Math.min(this.home.start, this.edges[0]),
      end: Math.max(this.home.end, this.edges.at(-1)),
    };
  }

  // A copy, `width` wide, that shows the times in `view`.
  redraw(view, width) {
    const svg = this.svg.cloneNode(true);
    const plot = svg.querySelector('.plot');
    const right = width - this.margin;
    const at = time => this.left + (time - view.start) / (view.end - view.start) * (right - this.left);
    // Far-off points are pulled in, or a dashed line would need millions of dashes.
    const move = x => clamp(at(this.time(Number(x))), -200, width + 200);
    plot.setAttribute('width', right - this.left);
    plot.setAttribute('viewBox', `${this.left} 0 ${right - this.left} ${number(plot, 'height')}`);
    svg.setAttribute('width', width);
    svg.setAttribute('viewBox', `0 0 ${width} ${number(svg, 'height')}`);
    svg.querySelector('.paper').setAttribute('width', width);
    svg.querySelectorAll('.end.aside').forEach(text => text.setAttribute('x', right));
    svg.querySelectorAll('.rule').forEach(rule =>
      rule.setAttribute('d', rule.getAttribute('d').replace(/H.*/, 'H' + width)));
    plot.querySelectorAll('.waves path').forEach(path => path.setAttribute('d',
      path.getAttribute('d').replace(/([MH])(-?[\d.]+)/g, (_, op, x) => op + move(x).toFixed(2))));
    plot.querySelectorAll('[data-gap]').forEach(gap =>
      this.placeLabel(gap, gap.dataset.gap.split(' ').map(move), right));
    plot.querySelectorAll('[data-span]').forEach(span =>
      this.placeFigure(span.querySelector('text'), span.dataset.span.split(' ').map(move), right));
    this.ticks(plot.querySelector('.ticks'), view, at, right);
    return svg;
  }

  placeLabel(gap, [from, to], right) {
    const text = gap.querySelector('text');
    const [a, b] = [Math.max(from, this.left), Math.min(to, right)];
    const middle = text.classList.contains('middle');
    const fits = b - a >= 7.3 * text.textContent.length + 8 && (middle || from === a);
    gap.setAttribute('display', fits ? 'inline' : 'none');
    text.setAttribute('x', middle ? (a + b) / 2 : from + 8);
  }

  // A dimension's figure goes over its line if it fits, and else beside it.
  placeFigure(text, [from, to], right) {
    const size = 7.3 * text.textContent.length;
    const [a, b] = [Math.max(from, this.left), Math.min(to, right)];
    const over = b - a > size + 16;
    const beside = b + size + 20 < right ? b + 18 + size / 2 : a - 18 - size / 2;
    text.setAttribute('x', over ? (a + b) / 2 : beside);
    text.setAttribute('dy', over ? -4 : 4);
    text.setAttribute('display', a <= b ? 'inline' : 'none');
  }

  ticks(group, view, at, right) {
    const grid = group.querySelector('.grid');
    const pieces = [...new Set(grid.getAttribute('d').match(/ [\d.]+V[\d.]+/g))];
    const y = number(group.parentNode, 'height') - 9;
    group.replaceChildren(grid);
    let step = 1;
    for (let i = 0; at(step) - at(0) < TICK_GAP * (right < NARROW / 2 ? 0.7 : 1); i++) {
      step *= i % 3 === 1 ? 2.5 : 2;
    }
    let lines = '';
    for (let tick = Math.ceil(view.start / step) * step; tick <= view.end; tick += step) {
      const x = at(tick);
      lines += pieces.map(piece => 'M' + x.toFixed(2) + piece).join('');
      if (Math.min(x - this.left, right - x) > 3.7 * nanos(tick).length) {
        add(group, 'text', nanos(tick), {class: 'small middle', x, y});
      }
    }
    grid.setAttribute('d', lines);
  }
}

// A diagram on the page, with the stretch of time in view and the cursors.
class Viewer {
  constructor(figure) {
    this.figure = figure;
    this.shown = figure.querySelector('svg');
    this.drawing = new Drawing(this.shown);
    this.view = this.drawing.home;
    this.pins = [];
    const tools = add(figure, 'div', '', {class: 'tools'});
    button(tools, '+', 'Zoom in', () => this.zoom(0.5));
    button(tools, '\u2212', 'Zoom out', () => this.zoom(2));
    button(tools, 'Whole cycle', 'Whole cycle', () => this.zoom(Infinity));
    button(tools, 'Reset', 'Reset', () => this.reset());
    button(tools, 'Save SVG', 'Save as SVG', () =>
      save(this.drawing.redraw(this.view, this.drawing.width), figure.closest('.finding').dataset.rule));
    this.readout = add(tools, 'output', '', {class: 'note'});
    this.listen();
    new ResizeObserver(() => {
      if (figure.clientWidth > 0 && figure.clientWidth - 2 !== this.width) {
        requestAnimationFrame(() => this.render());
      }
    }).observe(figure);
    this.render();
  }

  listen() {
    const on = (type, handle) => this.figure.addEventListener(type, event => {
      if (!event.target.closest('.tools')) handle(event);
    }, {passive: false});
    on('pointerdown', event => {
      this.grip = {x: event.clientX, view: this.view, moved: false};
      this.figure.setPointerCapture(event.pointerId);
    });
    on('pointermove', event => this.grip ? this.drag(event) : this.measure(this.snap(event)));
    on('pointerup', event => {
      if (this.grip && !this.grip.moved) {
        this.pins = this.pins.length === 1 ? [...this.pins, this.snap(event)] : [this.snap(event)];
        this.measure();
      }
      this.grip = null;
    });
    on('pointercancel', () => this.grip = null);
    on('pointerleave', () => this.measure());
    on('wheel', event => {
      if (event.ctrlKey) {
        event.preventDefault();
        this.zoom(Math.exp(clamp(event.deltaY, -40, 40) / 100), this.timeAt(event));
      }
    });
  }

  get perPixel() {
    return (this.view.end - this.view.start) / (this.width - this.drawing.left - this.drawing.margin);
  }

  timeAt(event) {
    const x = event.clientX - this.shown.getBoundingClientRect().left - 1;
    return clamp(this.view.start + (x - this.drawing.left) * this.perPixel, this.view.start, this.view.end);
  }

  // The nearest edge if one is close, so that a measurement is exact.
  snap(event) {
    const time = this.timeAt(event);
    const edge = this.drawing.edges.reduce((a, b) => Math.abs(b - time) < Math.abs(a - time) ? b : a);
    const grain = 10 ** Math.max(0, Math.floor(Math.log10(this.perPixel)));
    return Math.abs(edge - time) <= SNAP * this.perPixel ? edge : Math.round(time / grain) * grain;
  }

  drag(event) {
    const {x, view} = this.grip;
    this.grip.moved ||= Math.abs(event.clientX - x) > 4;
    if (this.grip.moved) {
      this.show(view.start - (event.clientX - x) * this.perPixel, view.end - view.start);
    }
  }

  zoom(factor, centre = this.pins.at(-1) ?? (this.view.start + this.view.end) / 2) {
    const {extent} = this.drawing;
    const before = this.view.end - this.view.start;
    const span = clamp(before * factor, 500, extent.end - extent.start);
    this.show(centre - (centre - this.view.start) * span / before, span);
  }

  show(start, span) {
    const {extent} = this.drawing;
    const first = clamp(start, extent.start, extent.end - span);
    this.view = {start: first, end: first + span};
    this.render();
  }

  reset() {
    this.view = this.drawing.home;
    this.pins = [];
    this.render();
  }

  render() {
    this.width = Math.max(260, this.figure.clientWidth - 2);
    const svg = this.drawing.redraw(this.view, this.width);
    // The heading above has the title, and a phone has no room for the key and the asides.
    const narrow = this.width < NARROW;
    const height = number(svg, 'height') - TITLE - 1 - (narrow ? KEY : 0);
    svg.setAttribute('height', height);
    svg.setAttribute('viewBox', `0 ${TITLE + 1} ${this.width} ${height}`);
    svg.querySelectorAll(narrow ? '.aside, title' : 'title').forEach(aside => aside.remove());
    svg.setAttribute('aria-label', this.drawing.svg.querySelector('title').textContent);
    svg.classList.add('live');
    this.cursor = add(svg.querySelector('.plot'), 'path', '', {class: 'cursor'});
    this.shown.replaceWith(svg);
    this.shown = svg;
    this.measure();
  }

  measure(hover) {
    const times = this.pins.length < 2 && hover !== undefined ? [...this.pins, hover] : this.pins;
    const bottom = number(this.cursor.parentNode, 'height') - 26;
    const x = time => this.drawing.left + (time - this.view.start) / this.perPixel;
    this.cursor.setAttribute('d', times.map(time => `M${x(time)} ${TITLE}V${bottom}`).join(''));
    const [a, b] = times;
    this.readout.textContent = [
      'Click two edges to measure. Drag to pan.',
      `${nanos(a)} ns`,
      `From ${nanos(a)} to ${nanos(b)} ns: \u0394 ${nanos(b - a)} ns`,
    ][times.length];
  }
}

// The board's highlight follows the finding that was last picked or jumped to.
function follow(report) {
  const section = report.querySelector('.drawing');
  const svg = section?.querySelector('svg');
  if (!svg) return;
  const links = [...report.querySelectorAll('.route')];
  const tools = section.insertBefore(add(section, 'div', '', {class: 'tools'}), svg.parentNode);
  const fit = () => svg.parentNode.classList.toggle('fitted');
  button(tools, 'Fit / full size', 'Fit or full size', fit);
  button(tools, 'Save SVG', 'Save as SVG', () => save(svg, 'board'));
  if (section.clientWidth > 0.55 * number(svg, 'width')) fit();
  if (links.length === 0) return;

  const choice = add(tools, 'select', '', {'aria-label': 'Paths to mark'});
  add(tools, 'span', 'to the first edge', {class: 'first note'});
  add(tools, 'span', 'to the second edge', {class: 'second note'});
  const mark = index => {
    choice.selectedIndex = index;
    svg.querySelector('.first-route').setAttribute('d', links[index].dataset.first ?? '');
    svg.querySelector('.second-route').setAttribute('d', links[index].dataset.second ?? '');
  };
  links.forEach((link, index) => {
    add(choice, 'option', link.dataset.name);
    link.addEventListener('click', () => mark(index));
  });
  choice.onchange = () => mark(choice.selectedIndex);
  const target = () => links.findIndex(link => '#' + link.closest('.finding').id === location.hash);
  addEventListener('hashchange', () => target() >= 0 && mark(target()));
  mark(Math.max(0, target()));
}

document.querySelectorAll('figure').forEach(figure => new Viewer(figure));
document.querySelectorAll('.report').forEach(follow);
