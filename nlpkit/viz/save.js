// Saves a picture as "svg" or "png", dark on white and without its caption. The browser has laid
// out its tables, so they are traced into plain shapes and text that any slide program can open.
async function savePicture(picture, format) {
  const SVG = "http://www.w3.org/2000/svg", MARGIN = 8, PNG_SCALE = 3;
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

  function shape(name, attributes, ...children) {
    const made = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    made.append(...children);
    return made;
  }

  function colour(written) {
    if (written === "none") return "none";
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = written;
    pen.fillRect(0, 0, 1, 1);
    const [red, green, blue, opacity] = pen.getImageData(0, 0, 1, 1).data;
    const onWhite = (value) => Math.round(255 - ((255 - value) * opacity) / 255);
    return opacity ? `rgb(${[red, green, blue].map(onWhite)})` : "none";
  }

  const copied = (style, names) => Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  const font = (style) => copied(style, ["font-family", "font-size", "font-weight", "font-style"]);

  function* box(node, style) {
    const dashes = (line) => ({ dashed: "6 4", dotted: "2 3" })[line] ?? "none";
    for (const { x, y, width, height, right, bottom } of node.getClientRects()) {
      const fill = colour(style.backgroundColor);
      if (fill !== "none") yield shape("rect", { x, y, width, height, fill });
      const sides = { Top: [x, y, right, y], Right: [right, y, right, bottom], Bottom: [x, bottom, right, bottom], Left: [x, y, x, bottom] };
      for (const [side, [x1, y1, x2, y2]] of Object.entries(sides)) {
        const thickness = parseFloat(style[`border${side}Width`]), stroke = colour(style[`border${side}Color`]);
        if (thickness) yield shape("line", { x1, y1, x2, y2, stroke, "stroke-width": thickness });
      }
      if (style.outlineStyle !== "none") {
        const line = { stroke: colour(style.outlineColor), "stroke-width": parseFloat(style.outlineWidth) };
        const inside = { x: x + 1, y: y + 1, width: Math.max(0, width - 2), height: Math.max(0, height - 2) };
        yield shape("rect", { ...inside, ...line, fill: "none", "stroke-dasharray": dashes(style.outlineStyle) });
      }
    }
  }

  function* text(node, style) {
    const range = document.createRange(), lines = [];
    for (const word of node.data.matchAll(/\S+/g)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const at = range.getClientRects()[0], line = lines.at(-1);
      if (!at) continue;
      const follows = line && Math.abs(at.y - line.y) < 2 && Math.abs(at.x - line.right) < at.height * 0.7;
      if (follows) Object.assign(line, { words: `${line.words} ${word[0]}`, right: at.right });
      else lines.push({ words: word[0], x: at.x, y: at.y, right: at.right, height: at.height });
    }
    for (const { words, x, y, right, height } of lines) {
      const place = { x: (x + right) / 2, y: y + height * 0.79, "text-anchor": "middle" };
      const lined = { "text-decoration": style.textDecorationLine };
      yield shape("text", { ...place, ...font(style), ...lined, fill: colour(style.color) }, words);
    }
  }

  function* drawn(node, style) {
    const { a, b, c, d, e, f } = node.getScreenCTM();
    const own = Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
    delete own.class, delete own.style;
    const look = {
      ...own, ...copied(style, ["stroke-width", "stroke-dasharray", "opacity", "fill-opacity"]),
      fill: colour(style.fill), stroke: colour(style.stroke), transform: `matrix(${[a, b, c, d, e, f]})`,
    };
    if (node.tagName !== "text") return yield shape(node.tagName, look);
    Object.assign(look, font(style), { "text-anchor": style.textAnchor, dy: "0.35em" });
    if (look.stroke !== "none") yield shape("text", look, node.textContent);
    yield shape("text", { ...look, stroke: "none" }, node.textContent);
  }

  function* trace(node) {
    const isText = node.nodeType === Node.TEXT_NODE;
    if (!isText && node.nodeType !== Node.ELEMENT_NODE) return;
    const style = getComputedStyle(isText ? node.parentElement : node);
    if (style.display === "none" || style.visibility === "hidden") return;
    if (isText) return yield* text(node, style);
    if (node instanceof SVGGeometryElement || node instanceof SVGTextElement) return yield* drawn(node, style);
    if (node instanceof HTMLElement) yield* box(node, style);
    for (const child of node instanceof SVGElement ? node.children : node.childNodes) yield* trace(child);
  }

  function traced() {
    const sheet = document.body.appendChild(document.createElement("div"));
    const width = Math.max(picture.offsetWidth, ...[...picture.querySelectorAll(".scroll")].map((part) => part.scrollWidth + 8));
    sheet.style.cssText = `position:fixed;left:0;top:0;opacity:0;width:${width}px;--jp-content-font-color1:#1b1b1b;--jp-layout-color0:#fff`;
    sheet.append(picture.cloneNode(true));
    if (picture.children.length > 1) sheet.querySelector(".caption")?.remove();
    const drawing = sheet.appendChild(shape("svg", {}, ...trace(sheet.firstChild)));
    const edge = drawing.getBBox();
    const view = { x: edge.x - MARGIN, y: edge.y - MARGIN, width: Math.ceil(edge.width) + 2 * MARGIN, height: Math.ceil(edge.height) + 2 * MARGIN };
    const size = { viewBox: Object.values(view).join(" "), width: view.width, height: view.height };
    const whole = shape("svg", size, shape("rect", { ...view, fill: "#fff" }), ...drawing.children);
    sheet.remove();
    return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(whole))}`;
  }

  async function rasterised(address) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    const factor = Math.min(PNG_SCALE, 8000 / Math.max(image.width, image.height));
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width * factor, height: image.height * factor });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL();
  }

  const address = picture.src ?? traced();
  const href = format === "png" ? await rasterised(address) : address;
  const step = Number(picture.closest("[data-step]")?.dataset.step ?? 0);
  const download = `diagram${step ? `-step-${step + 1}` : ""}.${href.startsWith("data:image/svg") ? "svg" : "png"}`;
  Object.assign(document.createElement("a"), { href, download }).click();
}
