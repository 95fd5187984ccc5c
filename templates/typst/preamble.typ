// The page, the fonts, and the pieces that the other templates are built from.
#set document(date: none)
#set page(paper: << ("us-letter" if exam.paper == "letter" else "a4") | quoted >>, margin: (x: 20mm, top: 18mm, bottom: 22mm), footer-descent: 8mm)
#set text(font: "New Computer Modern", size: 11pt, lang: "en", hyphenate: false)
#set par(leading: 0.6em, spacing: 0.75em)
#show math.equation: set text(weight: 400)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 0pt)

// Mathematics calls these four, `shown` and `fit`; figures call `picture`.
#let gap(ems) = h(ems * 1em)
#let words(body) = math.class("normal", box(text(font: "New Computer Modern", body)))
#let unseen(body) = hide(body)
#let boxed(body) = box(stroke: 0.4pt, inset: (x: 4pt), outset: (y: 4.5pt), math.equation(body))
#let shown(line) = block(inset: (left: 8mm, y: 1pt), above: 0.75em, below: 0.75em, breakable: false, line)
#let fit(line) = shown(layout(room => {
  let wide = measure(line).width
  if wide <= room.width { line } else { scale(room.width / wide * 100%, reflow: true, box(width: wide + 1pt, line)) }
}))
#let picture(width, height, source, alt, ..labels) = box(width: width, height: height, {
  place(top + left, image(source, width: width, height: height, fit: "stretch", alt: alt))
  set text(size: 9pt)
  for (x, y, side, body) in labels.pos() {
    let back = if side == left { 0mm } else if side == center { 50mm } else { 100mm }
    // The tall empty box puts the baseline a known way down.
    place(top + left, dx: x * 0.01mm - back, dy: height - y * 0.01mm - 10mm,
      block(width: 100mm, align(side, box(height: 10mm) + box(body))))
  }
})

#let dotted = [#h(0.5em)·#h(0.5em)]
#let rule = line(length: 100%, stroke: 0.5pt)
#let blank(width) = box(width: width, stroke: (bottom: 0.4pt))
#let footer(own, word) = context text(size: 9pt)[#own #h(1fr) #word #counter(page).display("1 of 1", both: true)]
#let marked(body, marks, room: 10mm) = grid(columns: (1fr, room), align: (left, right), body, marks)
#let item(label, body, marks) = grid(columns: (if label == [] { 0mm } else { 9mm }, 1fr, 10mm), align: (left, left, right), label, body, marks)
#let ruled(columns, total, ..cells) = align(center, text(size: 10pt, {
  let rows = calc.quo(cells.pos().len(), columns)
  table(columns: columns, inset: (x: 6pt, y: 4pt), align: (x, y) => horizon + if x == 0 { left } else { right },
    stroke: (x, y) => (top: if y == 0 { 0.7pt } else if y == 1 or (total and y == rows - 1) { 0.4pt }, bottom: if y == rows - 1 { 0.7pt }),
    ..cells)
}))
