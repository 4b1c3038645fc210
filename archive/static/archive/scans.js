// The scans on a record's form: buttons that move a row, and a stop before the server would refuse the form.

const box = document.querySelector(".scan-rows");
const storedRows = () => [...box.querySelectorAll("tr.has_original")];
const placeOf = (row) => row.querySelector(".field-place input");

function move(row, step) {
  const rows = storedRows();
  const other = rows[rows.indexOf(row) + step];
  if (!other) return;
  if (step < 0) row.after(other); // the neighbour moves, so the button keeps the focus
  else row.before(other);
  storedRows().forEach((one, index) => (placeOf(one).value = index + 1));
}

for (const row of storedRows().filter(placeOf)) {
  for (const [sign, step, label] of [["↑", -1, box.dataset.up], ["↓", 1, box.dataset.down]]) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "button", textContent: sign, title: label, ariaLabel: label });
    button.addEventListener("click", () => move(row, step));
    placeOf(row).parentElement.append(button);
  }
}

const many = box.querySelector("input[multiple]");
box.addEventListener("change", () => {
  const files = [...box.querySelectorAll("input[type=file]")].flatMap((input) => [...input.files]);
  const megabytes = files.reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
  many.setCustomValidity(megabytes + 1 > Number(many.dataset.megabytes) ? many.dataset.tooMuch : ""); // 1 for the text
  many.reportValidity();
});
many?.form.addEventListener("submit", (event) => many.reportValidity() || event.preventDefault());
