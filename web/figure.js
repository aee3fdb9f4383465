// Turns a saved figure into PNG. Loading the SVG as an image would lose the page's font, and a
// strict content security policy forbids it, so its few kinds of element are painted here.

/** Pixels of the picture for each length of the drawing. */
const SCALE = 2;

/** @param {Element} element @param {string} name */
const numberOf = (element, name, fallback = 0) => Number(element.getAttribute(name) ?? fallback);

/** @param {Element | null} element */
const outlineOf = (element) => new Path2D(element?.getAttribute("d") ?? "");

/**
 * Takes the element's colour for filling or stroking. False if it has none.
 * @param {CanvasRenderingContext2D} context @param {Element} element @param {"fill" | "stroke"} kind
 */
function takeColor(context, element, kind) {
  const color = element.getAttribute(kind) ?? "none";
  context.fillStyle = context.strokeStyle = color;
  context.globalAlpha = numberOf(element, `${kind}-opacity`, 1);
  return color !== "none";
}

/** @param {CanvasRenderingContext2D} context @param {Element} element */
function paintPath(context, element) {
  const outline = outlineOf(element);
  if (takeColor(context, element, "fill")) context.fill(outline);
  if (!takeColor(context, element, "stroke")) return;
  context.lineWidth = numberOf(element, "stroke-width");
  context.setLineDash(element.getAttribute("stroke-dasharray")?.split(" ").map(Number) ?? []);
  context.stroke(outline);
}

/** @param {CanvasRenderingContext2D} context @param {Element} element */
function paintText(context, element) {
  const turn = element.getAttribute("transform")?.match(/-?[\d.]+/g);
  if (turn) {
    const [degrees, x, y] = turn.map(Number);
    context.translate(x, y);
    context.rotate((degrees * Math.PI) / 180);
    context.translate(-x, -y);
  }
  const anchor = element.getAttribute("text-anchor");
  const size = numberOf(element, "font-size");
  context.textAlign = anchor === "middle" ? "center" : anchor === "end" ? "right" : "left";
  context.font = `${numberOf(element, "font-weight", 400)} ${size}px "Stowage Inter", sans-serif`;
  takeColor(context, element, "fill");
  context.fillText(element.textContent ?? "", numberOf(element, "x"), numberOf(element, "y"));
}

/** @param {CanvasRenderingContext2D} context @param {Element} group */
function paintGroup(context, group) {
  for (const element of group.children) {
    context.save();
    if (element.localName === "path") paintPath(context, element);
    if (element.localName === "text") paintText(context, element);
    if (element.localName === "g") {
      context.clip(outlineOf(group.querySelector("clipPath path")));
      paintGroup(context, element);
    }
    context.restore();
  }
}

/** @param {string} svg As the page's FigureSvg writes it. @returns {Promise<Blob>} */
export function pngOf(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const picture = document.createElement("canvas");
  picture.width = numberOf(drawing, "width") * SCALE;
  picture.height = numberOf(drawing, "height") * SCALE;
  const context = /** @type {CanvasRenderingContext2D} */ (picture.getContext("2d"));
  context.scale(SCALE, SCALE);
  context.lineJoin = "round";
  paintGroup(context, drawing);
  return new Promise((resolve, reject) => {
    picture.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("no picture was made"))));
  });
}
