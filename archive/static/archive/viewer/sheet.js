// One page on the stage: where it lies, and which of its IIIF tiles are needed to show it sharply.

const MAX_SCALE = 3; // screen pixels for one of the scan's
const MIN_ZOOM_RANGE = 4; // however small the scan
const SETTLE_MS = 120; // tiles are asked for once the picture rests
const RETRY_MS = 3000;
const RETRIES = 10; // a large scan's first tiles may have to wait their turn

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

export class Sheet {
  constructor(stage, tileSide) {
    this.stage = stage;
    this.tileSide = tileSide;
    this.element = document.createElement("div");
    this.element.className = "viewer-sheet";
    this.turns = 0; // quarter turns clockwise; they last from page to page
    stage.prepend(this.element);
  }

  // `page` has a service, a width and a height; `preview` is an <img> of all of it.
  show(page, preview) {
    this.page = page;
    this.preview = preview;
    this.tiles = new Map();
    this.element.replaceChildren(preview);
    this.place(preview, 0, 0, page.width, page.height);
    preview.addEventListener("load", () => this.draw());
    this.fit();
  }

  get isZoomed() {
    return this.zoom > 1;
  }

  // Of the page as it is turned.
  get extent() {
    const { width, height } = this.page;
    return this.turns % 2 ? [height, width] : [width, height];
  }

  get fittingScale() {
    const [width, height] = this.extent;
    return Math.min(this.stage.clientWidth / width, this.stage.clientHeight / height);
  }

  get scale() {
    return this.fittingScale * this.zoom;
  }

  fit() {
    this.zoom = 1;
    this.x = this.y = 0; // from the stage's centre to the page's, in screen pixels
    this.draw();
  }

  // The point (x, y) from the stage's centre stays where it is.
  zoomBy(factor, x = 0, y = 0) {
    const most = Math.max(MAX_SCALE / this.fittingScale, MIN_ZOOM_RANGE);
    const zoom = clamp(this.zoom * factor, 1, most);
    this.x = x + ((this.x - x) * zoom) / this.zoom;
    this.y = y + ((this.y - y) * zoom) / this.zoom;
    this.zoom = zoom < 1.001 ? 1 : zoom;
    this.draw();
  }

  moveBy(x, y) {
    this.x += x;
    this.y += y;
    this.draw();
  }

  // What was in the middle stays there.
  turn(quarters) {
    const before = this.scale;
    this.turns = (this.turns + quarters + 4) % 4;
    const change = (quarters * this.scale) / before;
    [this.x, this.y] = [-this.y * change, this.x * change];
    this.draw();
  }

  draw() {
    const { stage, scale, page } = this;
    if (!scale) return; // the stage is hidden
    const [width, height] = this.extent;
    const freeX = Math.max(0, (width * scale - stage.clientWidth) / 2);
    const freeY = Math.max(0, (height * scale - stage.clientHeight) / 2);
    this.x = clamp(this.x, -freeX, freeX);
    this.y = clamp(this.y, -freeY, freeY);
    Object.assign(this.element.style, {
      width: `${page.width * scale}px`,
      height: `${page.height * scale}px`,
      transform: `translate(${this.x}px, ${this.y}px) rotate(${this.turns * 90}deg) translate(-50%, -50%)`,
    });
    stage.classList.toggle("is-zoomed", this.isZoomed);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.sharpen(), SETTLE_MS);
  }

  // The part of the page that is on the stage, in the scan's pixels.
  get inView() {
    const { stage, scale, page } = this;
    let [x, y] = [-this.x / scale, -this.y / scale];
    let [across, down] = [stage.clientWidth / scale / 2, stage.clientHeight / scale / 2];
    for (let turn = 0; turn < this.turns; turn++) [x, y, across, down] = [y, -x, down, across];
    x += page.width / 2;
    y += page.height / 2;
    return {
      left: Math.max(0, x - across),
      right: Math.min(page.width, x + across),
      top: Math.max(0, y - down),
      bottom: Math.min(page.height, y + down),
    };
  }

  sharpen() {
    const detail = Math.min(1, this.scale * devicePixelRatio);
    const known = this.preview.naturalWidth;
    const wanted = known && known < Math.floor(this.page.width * detail) ? this.tilesFor(detail) : [];
    const urls = new Set(wanted.map((tile) => tile.url));
    for (const [url, image] of this.tiles) {
      if (urls.has(url)) continue;
      image.remove();
      this.tiles.delete(url);
    }
    for (const tile of wanted) if (!this.tiles.has(tile.url)) this.load(tile);
  }

  tilesFor(detail) {
    const { page, inView } = this;
    const reduction = 2 ** Math.floor(Math.log2(1 / detail));
    const side = this.tileSide * reduction;
    const tiles = [];
    for (let top = Math.floor(inView.top / side) * side; top < inView.bottom; top += side) {
      for (let left = Math.floor(inView.left / side) * side; left < inView.right; left += side) {
        const region = [left, top, Math.min(side, page.width - left), Math.min(side, page.height - top)];
        const size = region.slice(2).map((length) => Math.ceil(length / reduction));
        tiles.push({ region, url: `${page.service}/${region}/${size}/0/default.jpg` });
      }
    }
    return tiles;
  }

  load({ url, region }) {
    const image = Object.assign(new Image(), { alt: "", hidden: true, src: url });
    let retries = RETRIES;
    image.onload = () => (image.hidden = false);
    image.onerror = () => retries-- && setTimeout(() => image.isConnected && (image.src = url), RETRY_MS);
    this.place(image, ...region);
    this.tiles.set(url, image);
    this.element.append(image);
  }

  place(image, left, top, width, height) {
    const share = (length, whole) => `${(100 * length) / whole}%`;
    Object.assign(image.style, {
      left: share(left, this.page.width),
      top: share(top, this.page.height),
      width: share(width, this.page.width),
      height: share(height, this.page.height),
    });
  }
}
