// Steps through recorded frames, and puts the buttons that save a picture on every figure.

const PLAY_INTERVAL_MS = 1400;

function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

class Player {
  constructor(figure, { takes, runs }) {
    Object.assign(this, { figure, takes, runs, timer: null });
    this.find = (selector) => figure.querySelector(selector);
    const moves = {
      "First step": () => this.go(0),
      "Previous step": () => this.go(this.step - 1),
      "Next step": () => this.go(this.step + 1),
      "Last step": () => this.go(this.last),
      Play: () => (this.timer ? this.stop() : this.play()),
    };
    for (const [title, move] of Object.entries(moves)) this.find(`[title="${title}"]`).onclick = move;
    this.find("input").oninput = (event) => this.go(Number(event.target.value));
    this.find("select")?.addEventListener("change", (event) => this.load(event.target.selectedIndex));
    this.load(this.find("select")?.selectedIndex ?? 0);
  }

  load(number) {
    this.take = this.takes[number];
    this.last = this.find("input").max = this.take.frames.length - 1;
    this.find(".stepping").hidden = this.last === 0;
    const inputs = Object.entries(this.take.inputs).map(([name, value]) => {
      const label = name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
      return element("div", {}, element("dt", {}, label), element("dd", {}, value));
    });
    this.find(".inputs")?.replaceChildren(...inputs);
    this.go(this.take.step);
    this.figure.dispatchEvent(new Event("loaded", { bubbles: true }));
  }

  go(step) {
    this.stop();
    this.paint(step);
  }

  paint(step) {
    this.step = Math.max(0, Math.min(this.last, step));
    const screen = this.find(".screen");
    screen.innerHTML = this.take.frames[this.step].map((run) => this.runs[run]).join("");
    screen.dataset.step = this.find("input").value = this.step;
    this.find("output").value = `${this.step + 1} of ${this.last + 1}`;
    this.figure.dispatchEvent(new Event("painted", { bubbles: true }));
  }

  play() {
    if (this.step === this.last) this.paint(0);
    this.find("[title=Play]").ariaPressed = true;
    this.timer = setInterval(() => {
      this.paint(this.step + 1);
      if (this.step === this.last) this.stop();
    }, PLAY_INTERVAL_MS);
  }

  stop() {
    clearInterval(this.timer);
    this.timer = null;
    this.find("[title=Play]").ariaPressed = false;
  }
}

for (const figure of document.querySelectorAll("figure:has(.nk, img):not(:has(.listing))")) {
  const buttons = ["SVG", "PNG"].map((format) => {
    const onclick = () => savePicture(figure.querySelector(".nk, img"), format.toLowerCase());
    return element("button", { type: "button", title: `Save as ${format}`, onclick }, format);
  });
  (figure.querySelector(".controls") ?? figure).append(element("span", { className: "saving" }, ...buttons));
}

const playersReady = Promise.all(
  [...document.querySelectorAll(".player")].map(async (figure) => {
    figure.player = new Player(figure, await unpack(figure.dataset.recording));
  }),
);
