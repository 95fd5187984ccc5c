// The page, the fonts, and the pieces that the other templates are built from.
#set document(date: none)
#set page(paper: << ("us-letter" if exam.paper == "letter" else "a4") | quoted >>, margin: (x: 20mm, top: 18mm, bottom: 22mm), footer-descent: 8mm)
#set text(font: "New Computer Modern", size: 11pt, lang: "en", hyphenate: false)
#set par(leading: 0.6em, spacing: 0.75em)
#show math.equation: set text(weight: 400)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(inset: (left: 8mm, y: 1pt), spacing: 0.75em)

// Mathematics calls these four, `shown` and `fit`; figures call `picture`.
#let gap(ems) = h(ems * 1em)
#let words(body) = math.class("normal", box(text(font: "New Computer Modern", body)))
#let unseen(body) = hide(body)
#let boxed(body) = box(stroke: 0.4pt, inset: (x: 4pt), outset: (y: 4.5pt), math.equation(body))
#let shown(line) = line
#let fit(line) = layout(room => {
  let wide = measure(line).width
  if wide <= room.width { line } else { scale(room.width / wide * 100%, reflow: true, box(width: wide + 1pt, line)) }
})
#let picture(width, height, source, alt, ..labels) = box(width: width, height: height, {
  place(top + left, image(source, width: width, height: height, fit: "stretch", alt: alt))
  // With these, a label has no height, and so is placed by its baseline.
  set text(size: 9pt, top-edge: "baseline")
  set par(leading: 10em)
  for (x, y, side, body) in labels.pos() {
    let back = if side == left { 0mm } else if side == center { width / 2 } else { width }
    place(bottom + side, dx: x * 0.01mm - back, dy: -y * 0.01mm, body)
  }
})

// A question in a block of its own has the same place in paper and key, and so is set once.
#let whole(body) = block(width: 100%, above: 1.5em, body)
#let dotted = [\u{2002}·\u{2002}]
// At the right of this line, or of the next if there is no room.
#let aside(body) = [#box()#h(1fr)#sym.wj#box(body)]
#let rule = line(length: 100%, stroke: 0.5pt)
#let blank(width) = box(width: width, stroke: (bottom: 0.4pt))
// The foot of the page is looked up, not set for each student: Typst can then reuse all that
// two students have in common, which halves its time.
#let footer(own, word) = [#metadata((own, word))<footer>]
#set page(footer: context for (own, word) in query(<footer>).map(it => it.value) {
  set text(size: 9pt)
  place(block(width: 100% - 32mm, own))
  place(right, [#word #counter(page).display("1 of 1", both: true)])
})
// A grid would set each of these twice.
#let item(label, body, marks) = block(width: 100%, inset: (left: if label == [] { 0mm } else { 9mm }, right: 10mm), spacing: 0.75em, {
  if label != [] { place(dx: -9mm, label) }
  if marks != [] { place(right, dx: 10mm, marks) }
  body
})
#let marked(body, marks) = item([], body, marks)
// A table that shrinks to the page, so that no number is broken across lines. It keeps out of
// the `margin` as far as it can.
#let fitted(rows, margin: 0pt, ..style) = layout(room => {
  let widths = array.zip(..rows).map(cells => calc.max(..cells.map(cell => measure(cell).width)) + 2 * style.at("inset").x + 0.1pt)
  let (body, wide) = (table(columns: widths, ..style, ..rows.flatten()), widths.sum())
  if wide <= room.width { pad(right: calc.min(margin, room.width - wide), body) } else { scale(room.width / wide * 100%, reflow: true, box(width: wide, body)) }
})
// Measuring is slow, and needless if the table is known to be at `most` so many ems wide.
#let ruled(columns, total, most: calc.inf, margin: 0pt, ..cells) = align(center, text(size: 10pt, layout(room => {
  let rows = cells.pos().chunks(columns)
  let last = rows.len() - 1
  let style = (inset: (x: 6pt, y: 4pt), align: (x, y) => horizon + if x == 0 { left } else { right },
    stroke: (x, y) => (top: if y == 0 { 0.7pt } else if y == 1 or (total and y == last) { 0.4pt }, bottom: if y == last { 0.7pt }))
  let spare = if most == calc.inf { 0pt } else { room.width - columns * 12pt - most * text.size }
  if spare > 0pt { pad(right: calc.min(margin, spare), table(columns: columns, rows: 1.5em, ..style, ..cells.pos())) } else { fitted(rows, margin: margin, ..style) }
})))
